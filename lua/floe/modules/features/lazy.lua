-- Generated from modules/features/lazy.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local plugin = ____api.plugin
--- Its backdrop covers the screen, and would take 'winborder'.
local function unframe(buffer)
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        vim.api.nvim_win_set_config(window, {border = "none"})
    end
end
____exports.default = defineModule({
    description = "lazy.nvim, the default plugin manager",
    hosts = {"nvim", "vscode"},
    plugins = {lazy = plugin(
        "folke/lazy.nvim",
        {
            reads = {},
            evidence = "core/plugin.lua: it looks for a .lazy.lua only under `local_spec`, which Floe turns off.",
            lazy = true,
            enabled = function() return Ice.manager == "lazy" end
        }
    )},
    autocmds = {autocmd(
        "FileType",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return unframe(buf)
        end,
        {pattern = "lazy_backdrop"}
    )}
})
return ____exports
