-- Generated from modules/features/editing/disk.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local windows = ____api.windows
local due = false
--- Outside the event, so that the reload fires its own.
function ____exports.reloadSoon()
    if due then
        return
    end
    due = true
    vim.schedule(function()
        due = false
        windows.reloadChanged()
    end)
end
____exports.watchTerminals = function() return windows.reloadWhile(function() return __TS__ArraySome(
    vim.api.nvim_list_bufs(),
    function(____, buffer)
        local ____opt_0 = vim.bo[buffer]
        return (____opt_0 and ____opt_0.buftype) == "terminal"
    end
) end) end
function ____exports.offerFolder(file)
    local folder = vim.fs.dirname(file)
    local remote = (string.find(file, "^%a[%w+.-]+://")) ~= nil
    local asked = (string.find(vim.v.cmdarg, "++p", 1, true)) ~= nil
    if remote or asked or files.exists(folder) or #vim.api.nvim_list_uis() == 0 then
        return
    end
    local shown = vim.fn.strtrans(vim.fn.fnamemodify(folder, ":~:."))
    local wanted = vim.fn.confirm(("The folder \"" .. shown) .. "\" is missing. Make it?", "&Yes\n&No", 1) == 1
    vim.cmd("redraw")
    local ok, message = pcall(function() return wanted and files.makeDirectory(folder) end)
    if not ok then
        notice(message, "error")
    end
end
return ____exports
