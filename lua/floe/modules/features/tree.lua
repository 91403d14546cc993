-- Generated from modules/features/tree/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local setupPlugin = ____api.setupPlugin
local PLAIN = {icons = {show = {file = false, folder = false}, symlink_arrow = " -> ", glyphs = {
    symlink = "",
    bookmark = "*",
    hidden = ".",
    folder = {arrow_closed = "▸", arrow_open = "▾"},
    git = {unmerged = "U", deleted = "D"}
}}}
____exports.default = defineModule({
    description = "A file tree at the side",
    plugins = {["nvim-tree"] = {[1] = "nvim-tree/nvim-tree.lua", cmd = {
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
        update_focused_file = {enable = true},
        renderer = {root_folder_label = ":t"},
        filters = {custom = {"^\\.git$"}}
    }}},
    configs = {["nvim-tree"] = function(_, opts) return setupPlugin(
        "nvim-tree",
        vim.tbl_deep_extend("force", Ice.icons and ({}) or ({renderer = PLAIN}), opts)
    ) end},
    binds = {
        bind("<leader>e", "<Cmd>NvimTreeToggle<CR>", "File tree", {needs = "nvim-tree", fallback = "<Cmd>20Lexplore<CR>"}),
        bind(
            "<leader>m",
            function() return require("floe.modules.features.tree.menu").open() end,
            "Actions for this file",
            {needs = "nvim-tree", ft = "NvimTree"}
        )
    }
})
return ____exports
