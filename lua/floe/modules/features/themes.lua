-- Generated from modules/features/themes.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "tokyonight, gruvbox and kanagawa, dark and light",
    plugins = {
        tokyonight = plugin("folke/tokyonight.nvim", {reads = {}, evidence = "util.lua: it loads only its own files, and starts no program.", lazy = true, opts = {cache = false, plugins = {all = true}}}),
        gruvbox = plugin("ellisonleao/gruvbox.nvim", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project.", lazy = true, opts = {}}),
        kanagawa = plugin("rebelot/kanagawa.nvim", {reads = {}, evidence = "utils.lua: it loads only the theme that it compiled itself, and starts no program.", lazy = true, opts = {}})
    },
    colorschemes = {
        tokyonight = {name = "tokyonight", background = "dark", plugin = "tokyonight"},
        ["tokyonight-light"] = {name = "tokyonight-day", background = "light", plugin = "tokyonight"},
        gruvbox = {name = "gruvbox", background = "dark", plugin = "gruvbox"},
        ["gruvbox-light"] = {name = "gruvbox", background = "light", plugin = "gruvbox"},
        kanagawa = {name = "kanagawa-wave", background = "dark", plugin = "kanagawa"},
        ["kanagawa-light"] = {name = "kanagawa-lotus", background = "light", plugin = "kanagawa"}
    }
})
return ____exports
