-- Generated from modules/features/onedark.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "The One Dark theme, dark and light",
    optional = true,
    plugins = {onedark = plugin("navarasu/onedark.nvim", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project.", lazy = true, opts = {}})},
    colorschemes = {onedark = {name = "onedark", background = "dark", plugin = "onedark", setup = {style = "dark"}}, ["onedark-light"] = {name = "onedark", background = "light", plugin = "onedark", setup = {style = "light"}}}
})
return ____exports
