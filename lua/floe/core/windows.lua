-- Generated from src/core/windows.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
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
local function takesFiles(window)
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
--- Where a file should open for someone who is in the window `from`. With no file on show, it is that one.
function ____exports.fileWindow(from)
    if from == nil then
        from = vim.api.nvim_get_current_win()
    end
    local previous = vim.fn.win_getid(vim.fn.winnr("#"))
    return __TS__ArrayFind(
        {
            from,
            previous,
            unpack(vim.api.nvim_tabpage_list_wins(0))
        },
        function(____, window) return takesFiles(window) end
    ) or from
end
return ____exports
