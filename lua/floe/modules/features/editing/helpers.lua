-- Generated from modules/features/editing/helpers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local windows = ____api.windows
--- The keys that close a helper window. In a file of the same type, or to end a recording, `q` is Vim's.
function ____exports.closeKeys()
    if windows.isFile(0) or vim.fn.reg_recording() ~= "" then
        return nil
    end
    local others = __TS__ArrayFilter(
        vim.api.nvim_list_wins(),
        function(____, window) return window ~= vim.api.nvim_get_current_win() and not windows.isFloating(window) end
    )
    return #others > 0 and "<Cmd>close<CR>" or "<Cmd>bdelete<CR>"
end
--- The keys that go to the cursor's quickfix entry. Vim would take the previous window, which may be a tree or a terminal.
function ____exports.entryKeys()
    if vim.fn.win_gettype() ~= "quickfix" or vim.o.switchbuf ~= "uselast" then
        return nil
    end
    if vim.fn.getqflist({size = 0}).size == 0 then
        return nil
    end
    return ("<Cmd>lua require(\"floe\").windows.enterForFile()<CR><Cmd>cc " .. tostring(vim.fn.line("."))) .. "<CR>"
end
return ____exports
