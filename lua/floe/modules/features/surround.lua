-- Generated from modules/features/surround.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plan = ____api.plan
local plugin = ____api.plugin
local function key(lhs, action, name, mode)
    if mode == nil then
        mode = "n"
    end
    return bind(lhs, ("<Plug>(nvim-surround-" .. action) .. ")", name, {needs = "surround", mode = mode, within = "text"})
end
____exports.default = defineModule({
    description = "Add, change and delete surrounding pairs",
    role = "surround",
    provider = "nvim-surround",
    rivals = "vim-surround vim-sandwich surround.nvim",
    hosts = {"nvim", "vscode"},
    plugins = {surround = plugin(
        "kylechui/nvim-surround",
        {
            lazy = true,
            init = function()
                local ____opt_0 = plan().allPlugins.surround
                local ____temp_2 = ____opt_0 and ____opt_0.theirs
                if not ____temp_2 then
                    vim.g.nvim_surround_no_mappings = true
                    ____temp_2 = true
                end
                return ____temp_2
            end,
            opts = {},
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project."
        }
    )},
    binds = {
        key("ys", "normal", "Surround a motion"),
        key("yss", "normal-cur", "Surround the line"),
        key("ds", "delete", "Delete a surrounding pair"),
        key("cs", "change", "Change a surrounding pair"),
        key("gs", "visual", "Surround the selection", "x")
    }
})
return ____exports
