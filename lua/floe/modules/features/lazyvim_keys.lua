-- Generated from modules/features/lazyvim_keys/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "LazyVim's keys, for what Floe can do. They displace Floe's own where the two meet",
    optional = true,
    overrides = true,
    plugins = {["lazyvim-snacks"] = plugin("folke/snacks.nvim", {reads = {".gitignore", ".ignore", ".rgignore", ".fdignore"}, evidence = "No part is on until its key is pressed. Its picker has the guards of that role, and gh asks for trust.", lazy = true, opts = {}})},
    binds = function()
        local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.features.lazyvim_keys.editing").binds()))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(require("floe.modules.features.lazyvim_keys.finding").binds())
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(require("floe.modules.features.lazyvim_keys.code").binds())
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(require("floe.modules.features.lazyvim_keys.tools").binds())
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(require("floe.modules.features.lazyvim_keys.messages").binds())
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(require("floe.modules.features.lazyvim_keys.sessions").binds())
        )
        return {__TS__SparseArraySpread(____array_0)}
    end,
    aliases = {
        ["<leader>fn"] = "<leader>bn",
        ["<leader>ca"] = "<leader>la",
        ["<leader>cf"] = "<leader>lf",
        ["<leader>co"] = "<leader>lo",
        ["<leader>cr"] = "<leader>lr",
        ["<leader>cR"] = "<leader>br",
        gI = "<leader>li",
        gy = "<leader>lt",
        gai = "<leader>lc",
        gao = "<leader>lC",
        ["<leader>gB"] = "<leader>go",
        ["<leader>gY"] = "<leader>gy",
        ["<leader>ghB"] = "<leader>ga",
        ["<leader>ghd"] = "<leader>gd",
        ["<leader>ghr"] = "<leader>gr",
        ["<leader>ghs"] = "<leader>gs",
        ["<leader>sr"] = "<leader>r",
        ["<leader>st"] = "<leader>ft",
        ["<leader>ul"] = "<leader>un",
        ["<leader>xX"] = "<leader>xb"
    }
})
return ____exports
