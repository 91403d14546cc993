-- Generated from modules/features/treesitter.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local parserCommands = ____api.parserCommands
local parsers = ____api.parsers
____exports.default = defineModule({
    description = "Highlighting by parsers, each built when its language is first opened",
    plugins = {["nvim-treesitter"] = {
        [1] = "nvim-treesitter/nvim-treesitter",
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
    }},
    actions = {commands = {
        plugins = "nvim-treesitter",
        action = function() return parserCommands().replaceCommands() end
    }},
    autocmds = {
        {
            [1] = {"BufReadPre", "BufNewFile", "FileType"},
            [3] = function() return parsers().guardFtplugins() end,
            once = true
        },
        {
            [1] = "FileType",
            [3] = function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return parsers().follow(buf)
            end
        },
        {
            [1] = "User",
            [2] = {"FloePluginsAdded", "FloeInstalled"},
            [3] = function() return parsers().highlightAll() end
        }
    }
})
return ____exports
