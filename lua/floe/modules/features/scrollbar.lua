-- Generated from modules/features/scrollbar.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local role = ____api.role
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
____exports.default = defineModule({
    description = "A scrollbar that can be dragged, with marks for diagnostics and matches",
    optional = true,
    plugins = {scrollview = plugin("dstein64/nvim-scrollview", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project.", event = "VeryLazy", opts = {excluded_filetypes = {"alpha"}, signs_on_startup = {"diagnostics", "search"}}})},
    configs = {scrollview = function(_, opts)
        local ____array_3 = __TS__SparseArrayNew(unpack(tables.toList(opts.excluded_filetypes)))
        local ____tables_toList_2 = tables.toList
        local ____opt_0 = role("tree")
        __TS__SparseArrayPush(
            ____array_3,
            unpack(____tables_toList_2(____opt_0 and ____opt_0.filetype))
        )
        local excluded = {__TS__SparseArraySpread(____array_3)}
        setupPlugin(
            "scrollview",
            __TS__ObjectAssign({byte_limit = Ice.max_file_size}, opts, {excluded_filetypes = excluded})
        )
    end}
})
return ____exports
