-- Generated from modules/features/tree/menu.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local contextMenu = ____api.contextMenu
local copyText = ____api.copyText
local load = ____api.load
local notice = ____api.notice
local use = ____api.use
local function vimgrep(folder)
    vim.ui.input(
        {prompt = "Grep: "},
        function(text)
            if text == nil or text == "" then
                return
            end
            local search = ((("/\\V" .. vim.fn.escape(text, "\\/")) .. "/j ") .. vim.fn.fnameescape(folder)) .. "/**"
            local found = pcall(function() return vim.cmd("silent vimgrep " .. search) end)
            if found then
                vim.cmd("botright copen")
            else
                notice("no match for " .. text)
            end
        end
    )
end
local function search(folder)
    if not load("telescope", "tree menu") then
        return vimgrep(folder)
    end
    use("telescope.builtin").live_grep({cwd = folder})
end
function ____exports.open()
    local api = use("nvim-tree.api")
    local node = api.tree.get_node_under_cursor()
    if not node then
        return
    end
    local path = node.absolute_path
    local isFolder = vim.fn.isdirectory(path) == 1
    local function on(key, label, act)
        return {
            key = key,
            label = label,
            action = function() return act(node) end
        }
    end
    local ____api_node_open_0 = api.node.open
    local horizontal = ____api_node_open_0.horizontal
    local vertical = ____api_node_open_0.vertical
    local tab = ____api_node_open_0.tab
    local opening = {
        on("s", "Open in a split", horizontal),
        on("v", "Open in a vertical split", vertical),
        on("t", "Open in a new tab", tab)
    }
    local changing = {
        on("r", "Rename", api.fs.rename),
        on("d", "Delete", api.fs.remove)
    }
    local isRoot = path == api.tree.get_nodes().absolute_path
    local ____contextMenu_2 = contextMenu
    local ____array_1 = __TS__SparseArrayNew(unpack(isFolder and ({}) or opening))
    __TS__SparseArrayPush(
        ____array_1,
        on(
            "g",
            "Search in this folder",
            function() return search(isFolder and path or vim.fs.dirname(path)) end
        ),
        on("a", "New file or folder", api.fs.create),
        on(
            "y",
            "Copy the path",
            function() return copyText(path, "the path") end
        ),
        unpack(isRoot and ({}) or changing)
    )
    ____contextMenu_2(
        {__TS__SparseArraySpread(____array_1)},
        vim.fs.basename(path)
    )
end
return ____exports
