-- Generated from modules/features/rose_pine.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "The Rosé Pine themes, dark and light",
    optional = true,
    plugins = {["rose-pine"] = plugin("rose-pine/neovim", {
        name = "rose-pine",
        reads = {},
        evidence = "lua/: it starts no program, and reads no file of a project.",
        lazy = true,
        opts = {}
    })},
    colorschemes = {["rose-pine"] = {name = "rose-pine", background = "dark", plugin = "rose-pine"}, ["rose-pine-moon"] = {name = "rose-pine-moon", background = "dark", plugin = "rose-pine"}, ["rose-pine-dawn"] = {name = "rose-pine-dawn", background = "light", plugin = "rose-pine"}}
})
return ____exports
