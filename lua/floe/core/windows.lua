-- Generated from src/core/windows.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
--- Whether a buffer is a file, and no tree, terminal or help.
function ____exports.isFile(buffer)
    local ____vim_bo_buffer_0 = vim.bo[buffer]
    local buftype = ____vim_bo_buffer_0.buftype
    return buftype == "" or buftype == "acwrite"
end
--- Whether a window floats.
function ____exports.isFloating(window)
    return vim.api.nvim_win_get_config(window).relative ~= ""
end
--- The windows of this tab that do not float.
____exports.tiled = function() return __TS__ArrayFilter(
    vim.api.nvim_tabpage_list_wins(0),
    function(____, window) return not ____exports.isFloating(window) end
) end
function ____exports.takesFiles(window)
    local ____temp_3 = window == 0 or ____exports.isFloating(window)
    if not ____temp_3 then
        local ____opt_1 = vim.wo[window]
        ____temp_3 = ____opt_1 and ____opt_1.winfixbuf
    end
    if ____temp_3 then
        return false
    end
    local buffer = vim.api.nvim_win_get_buf(window)
    local ____exports_isFile_result_6 = ____exports.isFile(buffer)
    if not ____exports_isFile_result_6 then
        local ____opt_4 = vim.bo[buffer]
        ____exports_isFile_result_6 = (____opt_4 and ____opt_4.filetype) == "alpha"
    end
    return ____exports_isFile_result_6
end
--- Such as help, or a `:terminal` that is a buffer among the files. A panel keeps its size, and is never spare.
local function isSpare(window)
    local ____vim_wo_window_7 = vim.wo[window]
    local winfixbuf = ____vim_wo_window_7.winfixbuf
    local winfixheight = ____vim_wo_window_7.winfixheight
    local winfixwidth = ____vim_wo_window_7.winfixwidth
    local ____vim_bo_vim_api_nvim_win_get_buf_result_8 = vim.bo[vim.api.nvim_win_get_buf(window)]
    local buftype = ____vim_bo_vim_api_nvim_win_get_buf_result_8.buftype
    local buflisted = ____vim_bo_vim_api_nvim_win_get_buf_result_8.buflisted
    if ____exports.isFloating(window) or winfixbuf or winfixheight or winfixwidth then
        return false
    end
    local ____temp_9
    if buftype == "terminal" then
        ____temp_9 = buflisted
    else
        ____temp_9 = buftype ~= "quickfix"
    end
    return ____temp_9
end
local uses = 0
local function lastUse(window)
    local ____opt_10 = vim.w[window]
    return ____opt_10 and ____opt_10.floe_used or 0
end
____exports.noteUse = function()
    local ____vim_w_12 = vim.w
    uses = uses + 1
    local ____uses_13 = uses
    ____vim_w_12.floe_used = ____uses_13
    return nil
end
--- Beside a side panel, and above any other.
local function newWindow()
    local panel = unpack(
        ____exports.tiled(),
        1,
        1
    )
    if panel == nil then
        panel = 0
    end
    local ____opt_14 = vim.bo[vim.api.nvim_win_get_buf(panel)]
    local isTree = (____opt_14 and ____opt_14.buftype) ~= "terminal"
    local ____opt_16 = vim.wo[panel]
    local split = ____opt_16 and ____opt_16.winfixwidth and vim.bo.buftype ~= "quickfix" and (isTree and "right" or "left") or "above"
    local buffer = vim.api.nvim_create_buf(true, false)
    vim.bo[buffer].bufhidden = "wipe"
    local size = split == "above" and ({height = math.ceil(vim.o.lines * 0.6)}) or ({width = math.ceil(vim.o.columns * 0.6)})
    return vim.api.nvim_open_win(
        buffer,
        false,
        __TS__ObjectAssign({split = split, win = -1}, size)
    )
end
--- Where a file should open for someone who is in the window `from`: there, or else in the file's window that was last
-- in use. It is never a panel, a float or a window with 'winfixbuf'. If the tab has only those, it gets a new window.
function ____exports.fileWindow(from)
    if from == nil then
        from = vim.api.nvim_get_current_win()
    end
    local others = ____exports.tiled()
    table.sort(
        others,
        function(a, b)
            local ____temp_18
            if lastUse(a) == lastUse(b) then
                ____temp_18 = a < b
            else
                ____temp_18 = lastUse(a) > lastUse(b)
            end
            return ____temp_18
        end
    )
    local all = {
        from,
        unpack(others)
    }
    local found = __TS__ArrayFind(
        all,
        function(____, window) return ____exports.takesFiles(window) end
    ) or __TS__ArrayFind(
        all,
        function(____, window) return isSpare(window) end
    )
    if found ~= nil then
        return found
    end
    local made, window = pcall(newWindow)
    return made and window or from
end
--- Goes to that window.
function ____exports.enterFileWindow()
    local window = ____exports.fileWindow()
    if window ~= vim.api.nvim_get_current_win() then
        vim.api.nvim_set_current_win(window)
    end
end
return ____exports
