-- Generated from modules/features/scrollbar.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
____exports.default = defineModule({
    description = "A scrollbar that can be dragged, with marks for diagnostics and matches",
    optional = true,
    plugins = {scrollview = plugin("dstein64/nvim-scrollview", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project.", event = "VeryLazy", opts = {excluded_filetypes = {"NvimTree", "alpha"}, signs_on_startup = {"diagnostics", "search"}}})},
    configs = {scrollview = function(_, opts) return setupPlugin(
        "scrollview",
        __TS__ObjectAssign({byte_limit = Ice.max_file_size}, opts)
    ) end}
})
return ____exports
