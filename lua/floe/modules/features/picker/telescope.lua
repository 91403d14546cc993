-- Generated from modules/features/picker/telescope/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____offer = require("floe.modules.features.picker.common.offer")
local offer = ____offer.offer
____exports.telescope = {
    provider = "telescope",
    plugins = {telescope = plugin(
        "nvim-telescope/telescope.nvim",
        {
            reads = {".gitignore", ".ignore", ".rgignore", ".fdignore"},
            evidence = "rg and fd take only patterns from these. previewers/: a file is shown as text, and the check by shell is off.",
            dependencies = {plugin("nvim-lua/plenary.nvim", {reads = {}, evidence = "A library. filetype.lua loads its tables from 'runtimepath' only."})},
            cmd = "Telescope",
            opts = {defaults = {sorting_strategy = "ascending", dynamic_preview_title = true, layout_config = {prompt_position = "top", horizontal = {preview_cutoff = 80, preview_width = 0.55}}}, pickers = {}, extensions = {}}
        }
    )},
    configs = {telescope = function(_, opts) return require("floe.modules.features.picker.telescope.setup").setup(opts) end},
    exports = offer(
        "telescope",
        function() return require("floe.modules.features.picker.telescope.open").backend end
    )
}
____exports.telescopeActions = {
    leftovers = {
        plugins = "telescope",
        action = function() return require("floe.modules.features.picker.telescope.leftovers").leaveNothing() end
    },
    previews = {
        plugins = "telescope",
        action = function() return require("floe.modules.features.picker.telescope.setup").guardPreviews() end
    },
    symbols = {
        plugins = "telescope",
        action = function() return require("floe.modules.features.picker.telescope.setup").provideLocals() end
    }
}
return ____exports
