-- Generated from modules/features/outline.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
____exports.default = defineModule({
    description = "The symbols of the file at the side, from its server or its parser",
    optional = true,
    plugins = {aerial = plugin("stevearc/aerial.nvim", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project.", cmd = {"AerialToggle", "AerialOpen", "AerialNavToggle"}, opts = {backends = {"lsp", "treesitter", "markdown", "man"}, layout = {min_width = 28}, show_guides = true}})},
    configs = {aerial = function(_, opts) return setupPlugin(
        "aerial",
        __TS__ObjectAssign({nerd_font = Ice.icons, disable_max_size = Ice.max_file_size}, opts)
    ) end},
    binds = bind("<leader>oo", "<Cmd>AerialToggle<CR>", "Outline", {needs = "aerial", within = "main"})
})
return ____exports
