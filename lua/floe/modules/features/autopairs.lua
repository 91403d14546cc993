-- Generated from modules/features/autopairs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
____exports.default = defineModule({
    description = "Closes brackets and quotes as you type",
    role = "pairs",
    provider = "nvim-autopairs",
    rivals = "mini.pairs mini.nvim:pairs ultimate-autopair.nvim autoclose.nvim blink.pairs auto-pairs delimitMate lexima.vim pear-tree",
    plugins = {["nvim-autopairs"] = plugin(
        "windwp/nvim-autopairs",
        {
            event = "VeryLazy",
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project.",
            opts = {enabled = function(buffer) return not isBig(buffer) end}
        }
    )},
    configs = {["nvim-autopairs"] = function(_, opts) return setupPlugin(
        "nvim-autopairs",
        __TS__ObjectAssign(
            {},
            opts,
            {map_cr = vim.fn.maparg("<CR>", "i") == "" and opts.map_cr ~= false}
        )
    ) end}
})
return ____exports
