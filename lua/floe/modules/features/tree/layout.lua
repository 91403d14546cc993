-- Generated from modules/features/tree/layout.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local listen = ____api.listen
local project = ____api.project
local role = ____api.role
local windows = ____api.windows
____exports.filetypeOf = function(window)
    local ____opt_0 = vim.bo[vim.api.nvim_win_get_buf(window)]
    return ____opt_0 and ____opt_0.filetype
end
--- The listed buffer that was last in use, one that is not on show first; or a new one.
function ____exports.lastFile()
    local listed = vim.fn.getbufinfo({buflisted = 1})
    table.sort(
        listed,
        function(a, b) return a.lastused > b.lastused end
    )
    local buffer = __TS__ArrayFind(
        listed,
        function(____, each) return #each.windows == 0 end
    ) or listed[1]
    return buffer and buffer.bufnr or vim.api.nvim_create_buf(true, false)
end
--- Whether a folder is outside the project of the working directory, and could be one itself.
local function isElsewhere(folder)
    local root, home = project.root(), vim.uv.os_homedir()
    return folder ~= home and vim.fs.dirname(folder) ~= folder and (root == nil or not files.isInside(root, folder))
end
--- `:edit` uses an empty buffer up, but a tree may open a file by `:buffer`.
local function dropWhenLeft(buffer)
    local function isBlank()
        local ____temp_6 = vim.api.nvim_buf_is_valid(buffer) and vim.api.nvim_buf_get_name(buffer) == ""
        if ____temp_6 then
            local ____opt_4 = vim.bo[buffer]
            ____temp_6 = not (____opt_4 and ____opt_4.modified)
        end
        return ____temp_6
    end
    local function drop()
        return isBlank() and #vim.fn.win_findbuf(buffer) == 0 and vim.api.nvim_buf_delete(buffer, {})
    end
    listen(
        nil,
        "BufHidden",
        function() return vim.schedule(drop) end,
        {buffer = buffer, once = true}
    )
end
--- For `nvim folder`. Without the plugin, netrw shows it.
function ____exports.openFolder()
    local tree = role("tree")
    local buffer, path = vim.api.nvim_get_current_buf(), vim.fn.fnamemodify(
        vim.fn.bufname(),
        ":p:h"
    )
    local seen = #vim.api.nvim_list_uis() > 0 or __TS__ArrayIncludes(vim.v.argv, "--listen")
    local ____temp_9 = not tree or not seen
    if not ____temp_9 then
        local ____opt_7 = tree.wantsFolder
        ____temp_9 = (____opt_7 and ____opt_7()) == false
    end
    if ____temp_9 then
        return
    end
    vim.cmd("silent! argdelete % | enew")
    if vim.api.nvim_buf_is_valid(buffer) then
        vim.api.nvim_buf_delete(buffer, {})
    end
    if Ice.auto_chdir ~= false and isElsewhere(path) then
        vim.api.nvim_set_current_dir(path)
    end
    dropWhenLeft(vim.api.nvim_get_current_buf())
    tree.open(path)
end
--- A tree opens what a link leads to by its real name, which may be in another project.
function ____exports.watchLinks(buffer)
    local function note()
        local known, path = pcall(function()
            local ____opt_14 = role("tree")
            local ____opt_12 = ____opt_14 and ____opt_14.entry
            local ____opt_10 = ____opt_12 and ____opt_12()
            return ____opt_10 and ____opt_10.path
        end)
        if known and path ~= nil then
            project.noteLink(path)
        end
    end
    local ____opt_16 = vim.b[buffer]
    if (____opt_16 and ____opt_16.floe_links) == true then
        return
    end
    vim.b[buffer].floe_links = true
    listen(nil, {"CursorMoved", "BufLeave"}, note, {buffer = buffer})
end
local function quitWithLastFile(panel)
    local current, all = vim.api.nvim_get_current_win(), windows.tiled()
    local others = __TS__ArrayFilter(
        all,
        function(____, window) return window ~= current end
    )
    if #others == 1 and #all == 2 and panel.isIn(others[1]) then
        vim.api.nvim_win_close(others[1], true)
    end
end
local function keepFileWindow(panel)
    local wide = __TS__ArrayFind(
        windows.tiled(),
        function(____, window) return panel.isIn(window) and vim.api.nvim_win_get_width(window) == vim.o.columns end
    )
    if wide == nil or vim.fn.getcmdwintype() ~= "" then
        return
    end
    vim.api.nvim_set_current_win(wide)
    vim.cmd((("vertical " .. (panel.isOnRight() and "leftabove" or "rightbelow")) .. " sbuffer ") .. tostring(____exports.lastFile()))
    panel.resize(wide)
end
--- The tree is never left to fill the screen: `:q` in the last file quits, and any other way keeps a file's window.
function ____exports.keepCompany(name, panel)
    local group = vim.api.nvim_create_augroup("floe.tree." .. name, {})
    listen(
        group,
        "QuitPre",
        function() return quitWithLastFile(panel) end
    )
    listen(
        group,
        "WinClosed",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            return windows.isFloating(tonumber(match) or 0) or vim.schedule(function() return keepFileWindow(panel) end)
        end
    )
end
return ____exports
