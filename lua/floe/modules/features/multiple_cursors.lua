-- Generated from modules/features/multiple_cursors/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "Several cursors, at matches or on lines, that all take Vim's commands",
    optional = true,
    plugins = {multicursor = plugin("jake-stewart/multicursor.nvim", {
        reads = {},
        evidence = "lua/: it starts no program, and reads no file of a project.",
        main = "multicursor-nvim",
        lazy = true,
        opts = {}
    })},
    actions = {
        keys = {
            plugins = "multicursor",
            action = function() return require("floe.modules.features.multiple_cursors.cursors").addKeys() end
        },
        pairs = {
            plugins = "multicursor",
            action = function() return require("floe.modules.features.multiple_cursors.cursors").pausePairs() end
        }
    },
    binds = function() return bind(
        "<leader>v",
        {
            bind(
                "n",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().matchAddCursor(1) end,
                "Add one at the next match"
            ),
            bind(
                "N",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().matchAddCursor(-1) end,
                "Add one at the previous match"
            ),
            bind(
                "a",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().matchAllAddCursors() end,
                "One at every match"
            ),
            bind(
                "j",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().lineAddCursor(1) end,
                "Add one below"
            ),
            bind(
                "k",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().lineAddCursor(-1) end,
                "Add one above"
            ),
            bind(
                "v",
                function() return require("floe.modules.features.multiple_cursors.cursors").plugin().restoreCursors() end,
                "Bring the last ones back",
                {mode = "n"}
            )
        },
        "+cursors",
        {mode = {"n", "x"}, needs = "multicursor", within = "text", yields = true}
    ) end
})
return ____exports
