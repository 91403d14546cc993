-- Generated from modules/features/picker/snacks/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____offer = require("floe.modules.features.picker.common.offer")
local offer = ____offer.offer
____exports.snacks = {
    description = "The picker of snacks.nvim",
    role = "picker",
    optional = true,
    serves = "snacks.nvim:picker",
    plugins = {["picker-snacks"] = plugin("folke/snacks.nvim", {reads = {".gitignore", ".ignore", ".rgignore", ".fdignore"}, evidence = "Only the parts that `opts` names are on. picker/source/proc.lua runs rg, fd and git with no shell. The git of previews is guarded, and images are off.", lazy = true, opts = {picker = {ui_select = false}}})},
    exports = offer(
        "picker-snacks",
        function() return require("floe.modules.features.picker.snacks.open").backend end
    )
}
____exports.snacksGuards = {
    plugins = "picker-snacks",
    action = function() return require("floe.modules.features.picker.snacks.guards").install() end
}
return ____exports
