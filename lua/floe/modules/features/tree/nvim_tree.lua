-- Generated from modules/features/tree/nvim_tree/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____provider = require("floe.modules.features.tree.provider")
local treeOf = ____provider.treeOf
____exports.nvimTree = {
    provider = "nvim-tree",
    plugins = {["nvim-tree"] = plugin("nvim-tree/nvim-tree.lua", {cmd = {
        "NvimTreeToggle",
        "NvimTreeOpen",
        "NvimTreeFocus",
        "NvimTreeFindFile",
        "NvimTreeFindFileToggle"
    }, opts = {
        view = {width = 32},
        hijack_netrw = false,
        hijack_directories = {enable = false},
        sync_root_with_cwd = true,
        notify = {threshold = vim.log.levels.WARN},
        update_focused_file = {enable = true},
        renderer = {root_folder_label = ":t"},
        filters = {custom = {"^\\.git$"}}
    }, reads = {".gitignore"}, evidence = "git/runner.lua, git/utils.lua: unasked it starts only git, by vim.uv.spawn, and so past Floe's guard."})},
    configs = {["nvim-tree"] = function(_, opts) return require("floe.modules.features.tree.nvim_tree.view").setup(opts) end},
    actions = {
        moves = {
            plugins = "nvim-tree",
            action = function() return require("floe.modules.features.tree.nvim_tree.guards").followMoves() end
        },
        unsaved = {
            plugins = "nvim-tree",
            action = function() return require("floe.modules.features.tree.nvim_tree.guards").askAboutUnsaved() end
        },
        windows = {
            plugins = "nvim-tree",
            action = function() return require("floe.modules.features.tree.nvim_tree.view").keepInPlace() end
        }
    },
    exports = treeOf(
        {"nvim-tree"},
        function() return require("floe.modules.features.tree.nvim_tree.view").view end,
        {filetype = "NvimTree", panel = true, buffers = "[/\\]NvimTree_%d+$", backgrounds = {"NvimTreeNormal", "NvimTreeNormalNC", "NvimTreeEndOfBuffer", "NvimTreeWinSeparator"}}
    )
}
return ____exports
