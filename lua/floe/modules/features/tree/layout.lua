-- Generated from modules/features/tree/layout.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local listen = ____api.listen
local load = ____api.load
local project = ____api.project
local use = ____api.use
local windows = ____api.windows
local function isTree(window)
    local ____opt_0 = vim.bo[vim.api.nvim_win_get_buf(window)]
    return (____opt_0 and ____opt_0.filetype) == "NvimTree"
end
local function tiled()
    return __TS__ArrayFilter(
        vim.api.nvim_tabpage_list_wins(0),
        function(____, window) return not windows.isFloating(window) end
    )
end
--- Whether a folder is outside the project of the working directory, and could be one itself.
local function isElsewhere(folder)
    local root, home = project.root(), vim.uv.os_homedir()
    return folder ~= home and vim.fs.dirname(folder) ~= folder and (root == nil or not files.isInside(root, folder))
end
--- For `nvim folder`. Without the plugin, netrw shows it.
function ____exports.openFolder()
    if #vim.api.nvim_list_uis() == 0 or not load("nvim-tree", "a folder") then
        return
    end
    local buffer, path = vim.api.nvim_get_current_buf(), vim.fn.fnamemodify(
        vim.fn.bufname(),
        ":p:h"
    )
    if vim.fn.isdirectory(vim.fn.bufname()) == 0 then
        return
    end
    vim.cmd("silent! argdelete % | enew")
    vim.api.nvim_buf_delete(buffer, {})
    if Ice.auto_chdir ~= false and isElsewhere(path) then
        vim.api.nvim_set_current_dir(path)
    end
    use("nvim-tree.api").tree.open({path = path})
end
local function quitWithLastFile()
    local current, all = vim.api.nvim_get_current_win(), tiled()
    local others = __TS__ArrayFilter(
        all,
        function(____, window) return window ~= current end
    )
    if #others == 1 and #all == 2 and isTree(others[1]) then
        vim.api.nvim_win_close(others[1], true)
    end
end
local function keepFileWindow()
    local wide = __TS__ArrayFind(
        tiled(),
        function(____, window) return isTree(window) and vim.api.nvim_win_get_width(window) == vim.o.columns end
    )
    if wide == nil or vim.fn.getcmdwintype() ~= "" then
        return
    end
    vim.api.nvim_set_current_win(wide)
    local listed = vim.fn.getbufinfo({buflisted = 1})
    table.sort(
        listed,
        function(a, b) return a.lastused > b.lastused end
    )
    local ____opt_2 = listed[1]
    local buffer = ____opt_2 and ____opt_2.bufnr or vim.api.nvim_create_buf(true, false)
    local side = vim.tbl_get(
        Ice.plugins,
        "nvim-tree",
        "opts",
        "view",
        "side"
    ) == "right" and "leftabove" or "rightbelow"
    vim.cmd((("vertical " .. side) .. " sbuffer ") .. tostring(buffer))
    use("nvim-tree.api").tree.resize()
end
--- The tree is never left to fill the screen: `:q` in the last file quits, and any other way keeps a file's window.
function ____exports.keepCompany()
    local group = vim.api.nvim_create_augroup("floe.tree", {})
    listen(group, "QuitPre", quitWithLastFile)
    listen(
        group,
        "WinClosed",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            return windows.isFloating(tonumber(match) or 0) or vim.schedule(keepFileWindow)
        end
    )
end
return ____exports
