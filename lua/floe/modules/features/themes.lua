-- Generated from modules/features/themes.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
____exports.default = defineModule({description = "tokyonight, gruvbox and kanagawa, dark and light", plugins = {tokyonight = {[1] = "folke/tokyonight.nvim", lazy = true, opts = {cache = false, plugins = {all = true}}}, gruvbox = {[1] = "ellisonleao/gruvbox.nvim", lazy = true, opts = {}}, kanagawa = {[1] = "rebelot/kanagawa.nvim", lazy = true, opts = {}}}, colorschemes = {
    tokyonight = {name = "tokyonight", background = "dark", plugin = "tokyonight"},
    ["tokyonight-light"] = {name = "tokyonight-day", background = "light", plugin = "tokyonight"},
    gruvbox = {name = "gruvbox", background = "dark", plugin = "gruvbox"},
    ["gruvbox-light"] = {name = "gruvbox", background = "light", plugin = "gruvbox"},
    kanagawa = {name = "kanagawa-wave", background = "dark", plugin = "kanagawa"},
    ["kanagawa-light"] = {name = "kanagawa-lotus", background = "light", plugin = "kanagawa"}
}})
return ____exports
