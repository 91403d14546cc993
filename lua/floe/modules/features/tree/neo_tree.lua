-- Generated from modules/features/tree/neo_tree/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____provider = require("floe.modules.features.tree.provider")
local treeOf = ____provider.treeOf
____exports.neoTree = {
    description = "neo-tree as the file tree",
    role = "tree",
    optional = true,
    serves = "neo-tree.nvim",
    plugins = {["tree-neo-tree"] = plugin(
        "nvim-neo-tree/neo-tree.nvim",
        {
            cmd = "Neotree",
            dependencies = {
                "nvim-lua/plenary.nvim",
                plugin("MunifTanjim/nui.nvim", {reads = {}, evidence = "lua/: it starts no program, and reads no file of a project."})
            },
            opts = {},
            reads = {".gitignore", ".ignore", ".neotreeignore"},
            evidence = "git/: unasked it starts only git. Its jobs pass Floe's guard; status and ls-files by system() wait where a repository names a program."
        }
    )},
    configs = {["tree-neo-tree"] = function(_, opts) return require("floe.modules.features.tree.neo_tree.view").setup(opts) end},
    exports = treeOf(
        {"tree-neo-tree"},
        function() return require("floe.modules.features.tree.neo_tree.view").view end,
        {filetype = "neo-tree", panel = true, buffers = "[/\\]neo%-tree %S+ %[%d+%]$", backgrounds = {"NeoTreeNormal", "NeoTreeNormalNC", "NeoTreeEndOfBuffer", "NeoTreeWinSeparator"}}
    )
}
____exports.neoTreeGuards = {
    plugins = "tree-neo-tree",
    action = function()
        require("floe.modules.features.tree.neo_tree.guards").install()
        return require("floe.modules.features.tree.neo_tree.view").keepInPlace()
    end
}
return ____exports
