-- Generated from modules/features/catppuccin.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "The Catppuccin themes, dark and light",
    optional = true,
    plugins = {catppuccin = plugin("catppuccin/nvim", {
        name = "catppuccin",
        reads = {},
        evidence = "init.lua: it loads only the theme that it compiled itself, and starts no program.",
        lazy = true,
        opts = {}
    })},
    colorschemes = {
        catppuccin = {name = "catppuccin", background = "dark", plugin = "catppuccin"},
        ["catppuccin-frappe"] = {name = "catppuccin-frappe", background = "dark", plugin = "catppuccin"},
        ["catppuccin-macchiato"] = {name = "catppuccin-macchiato", background = "dark", plugin = "catppuccin"},
        ["catppuccin-mocha"] = {name = "catppuccin-mocha", background = "dark", plugin = "catppuccin"},
        ["catppuccin-latte"] = {name = "catppuccin-latte", background = "light", plugin = "catppuccin"}
    }
})
return ____exports
