-- Generated from modules/features/tree/nvim_tree/view.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local patch = ____api.patch
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local windows = ____api.windows
local ____layout = require("floe.modules.features.tree.layout")
local filetypeOf = ____layout.filetypeOf
local keepCompany = ____layout.keepCompany
local function api()
    return use("nvim-tree.api")
end
local PLAIN = {icons = {show = {file = false, folder = false}, symlink_arrow = " -> ", glyphs = {
    symlink = "",
    bookmark = "*",
    hidden = ".",
    folder = {arrow_closed = "▸", arrow_open = "▾"},
    git = {unmerged = "U", deleted = "D"}
}}}
function ____exports.setup(opts)
    local theirs = vim.tbl_get(opts, "actions", "open_file", "window_picker") ~= nil
    local door = theirs and ({}) or ({actions = {open_file = {window_picker = {picker = function() return windows.forFile() end}}}})
    setupPlugin(
        "nvim-tree",
        vim.tbl_deep_extend("force", door, Ice.icons and ({}) or ({renderer = PLAIN}), opts)
    )
end
function ____exports.keepInPlace()
    patch(
        "nvim-tree: get_cursor_position",
        "nvim-tree.explorer",
        "get_cursor_position",
        function(get) return function(explorer) return vim.bo.filetype == "NvimTree" and vim.api.nvim_win_get_cursor(0) or get(explorer) end end
    )
    keepCompany(
        "nvim-tree",
        {
            isIn = function(window) return filetypeOf(window) == "NvimTree" end,
            isOnRight = function() return vim.tbl_get(
                Ice.plugins,
                "nvim-tree",
                "opts",
                "view",
                "side"
            ) == "right" end,
            resize = function() return api().tree.resize() end
        }
    )
end
____exports.view = {
    open = function(path) return api().tree.open({path = path}) end,
    close = function()
        local shown = api().tree.is_visible()
        if shown then
            api().tree.close_in_this_tab()
        end
        return shown
    end,
    entry = function()
        local ____api_result_0 = api()
        local tree = ____api_result_0.tree
        local acts = ____api_result_0.node
        local fs = ____api_result_0.fs
        local node = tree.get_node_under_cursor()
        if not node then
            return nil
        end
        return {
            path = node.absolute_path,
            isRoot = node.absolute_path == tree.get_nodes().absolute_path,
            open = function(where) return acts.open[where](node) end,
            create = function() return fs.create(node) end,
            rename = function() return fs.rename(node) end,
            remove = function() return fs.remove(node) end
        }
    end
}
return ____exports
