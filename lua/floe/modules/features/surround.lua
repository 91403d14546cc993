-- Generated from modules/features/surround.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function key(lhs, action, name, mode)
    if mode == nil then
        mode = "n"
    end
    return bind(lhs, ("<Plug>(nvim-surround-" .. action) .. ")", name, {needs = "surround", mode = mode, within = "text"})
end
____exports.default = defineModule({
    description = "Add, change and delete surrounding pairs",
    plugins = {surround = {
        [1] = "kylechui/nvim-surround",
        lazy = true,
        init = function()
            vim.g.nvim_surround_no_mappings = true
            return true
        end,
        opts = {}
    }},
    binds = {
        key("ys", "normal", "Surround a motion"),
        key("yss", "normal-cur", "Surround the line"),
        key("ds", "delete", "Delete a surrounding pair"),
        key("cs", "change", "Change a surrounding pair"),
        key("gs", "visual", "Surround the selection", "x")
    }
})
return ____exports
