-- Generated from modules/features/dashboard/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local whenSeen = ____api.whenSeen
local opts = {header = {"┌─┐ ┬   ┌─┐ ┌─┐", "├┤  │   │ │ ├┤ ", "└   ┴─┘ └─┘ └─┘"}, buttons = {
    {
        key = "f",
        label = "Find a file",
        icon = "Search",
        command = "lua require('floe').pick('files')",
        needs = "role:picker"
    },
    {
        key = "r",
        label = "Recent files",
        icon = "Recent",
        command = "lua require('floe').pick('recent')",
        needs = "role:picker"
    },
    {key = "i", label = "New file", icon = "New", command = "enew | startinsert"},
    {key = "c", label = "Your settings", icon = "Settings", command = "lua require('floe').editConfig()"},
    {key = "t", label = "Theme", icon = "Palette", command = "Floe theme"},
    {key = "q", label = "Quit", icon = "Quit", command = "confirm qall"}
}, recent_files = 5, recent_projects = 3}
--- Text may be piped in with no `-`, and may be empty.
local piped = false
____exports.default = defineModule({
    description = "A start screen with recent files and projects, when Neovim is opened with nothing to do",
    role = "start_screen",
    provider = "alpha",
    rivals = "snacks.nvim:dashboard dashboard-nvim mini.starter mini.nvim:starter vim-startify startup.nvim",
    plugins = {dashboard = plugin("goolord/alpha-nvim", {
        reads = {},
        evidence = "lua/alpha: only its own themes run git, and Floe's screen uses none of them.",
        main = "alpha",
        cmd = "Alpha",
        opts = opts
    })},
    configs = {dashboard = function(_, given) return require("floe.modules.features.dashboard.screen").setup(given) end},
    autocmds = {
        autocmd(
            "StdinReadPre",
            function()
                piped = true
                return piped
            end
        ),
        autocmd(
            "VimEnter",
            function() return vim.fn.argc() == 0 and not piped and whenSeen(require("floe.modules.features.dashboard.greeting").greet) end,
            {nested = true}
        )
    }
})
return ____exports
