-- Generated from modules/features/everforest.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "The Everforest theme, dark and light",
    optional = true,
    plugins = {everforest = plugin("sainnhe/everforest", {reads = {}, evidence = "autoload/everforest.vim: it sources only its own files, and starts no program.", lazy = true})},
    colorschemes = {everforest = {name = "everforest", background = "dark", plugin = "everforest"}, ["everforest-light"] = {name = "everforest", background = "light", plugin = "everforest"}}
})
return ____exports
