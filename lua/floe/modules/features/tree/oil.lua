-- Generated from modules/features/tree/oil/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____provider = require("floe.modules.features.tree.provider")
local treeOf = ____provider.treeOf
____exports.oil = {
    description = "oil as the file tree: a folder is a buffer to edit",
    role = "tree",
    optional = true,
    serves = "oil.nvim",
    plugins = {["tree-oil"] = plugin("stevearc/oil.nvim", {cmd = "Oil", opts = {}, reads = {}, evidence = "git.lua: it runs git only if its options ask. ssh and aws need a name with `://`, which no file can have."})},
    configs = {["tree-oil"] = function(_, opts) return require("floe.modules.features.tree.oil.view").setup(opts) end},
    exports = treeOf(
        {"tree-oil"},
        function() return require("floe.modules.features.tree.oil.view").view end,
        {filetype = "oil", buffers = "^oil://"}
    )
}
____exports.oilGuards = {
    plugins = "tree-oil",
    action = function() return require("floe.modules.features.tree.oil.guards").install() end
}
return ____exports
