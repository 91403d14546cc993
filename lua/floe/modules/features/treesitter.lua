-- Generated from modules/features/treesitter.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local parsers = ____api.parsers
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "Highlighting by parsers, each built when its language is first opened",
    plugins = {["nvim-treesitter"] = plugin("nvim-treesitter/nvim-treesitter", {
        reads = {},
        evidence = "install.lua: it starts programs only to fetch and build the grammars of its own list.",
        branch = "main",
        cmd = {
            "TSInstall",
            "TSInstallFromGrammar",
            "TSUpdate",
            "TSUninstall",
            "TSLog"
        },
        opts = {ensure_installed = {}},
        opts_extend = {"ensure_installed"}
    })},
    actions = {commands = {
        plugins = "nvim-treesitter",
        action = function() return vim.fn.exists(":TSInstallInfo") ~= 2 and parsers.replaceCommands() end
    }},
    autocmds = {
        autocmd(
            {"BufReadPre", "BufNewFile", "FileType"},
            function() return parsers.guardFtplugins() end,
            {once = true}
        ),
        autocmd(
            "FileType",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return parsers.follow(buf)
            end
        ),
        autocmd(
            "User",
            function() return parsers.highlightAll() end,
            {pattern = {"FloePluginsAdded", "FloeInstalled"}}
        )
    }
})
return ____exports
