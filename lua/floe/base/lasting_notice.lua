-- Generated from src/base/lasting_notice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local remove = ____fs.remove
local tryWrite = ____fs.tryWrite
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
--- In milliseconds. A notice that was up for less than this when the editor quit has not been read.
local GLANCE = 1000
local unread = {}
local function carryOver()
    if #unread == 0 then
        return
    end
    local text = table.concat(unread, "\n")
    local lines = (string.gsub(text, "[^\n]+", "Floe: %0")) .. "\n"
    if #vim.api.nvim_list_uis() == 0 then
        local ____ = {io.stderr:write(lines)}
        return nil
    end
    vim.api.nvim_ui_send(("[?1049l" .. (string.gsub(lines, "\n", "\r\n"))) .. "[?1049h")
    vim.cmd("redraw")
    tryWrite(paths.unreadNotices, text)
end
local watching = false
function ____exports.noticeLasting(text)
    if not watching then
        listen(nil, "VimLeavePre", carryOver)
    end
    watching = true
    notice(text, "warn")
    local line = (vim.fn.strtrans(paths.short(vim.api.nvim_buf_get_name(0))) .. " was ") .. text
    unread[#unread + 1] = line
    vim.defer_fn(
        function()
            unread = __TS__ArrayFilter(
                unread,
                function(____, each) return each ~= line end
            )
            return unread
        end,
        GLANCE
    )
end
--- Shows what the last editor could not.
function ____exports.showUnread()
    local text = read(paths.unreadNotices, 1024 * 1024)
    if text == nil then
        text = ""
    end
    remove(paths.unreadNotices)
    for ____, line in ipairs(vim.split(text, "\n", {trimempty = true})) do
        notice("when you last quit, " .. line, "warn")
    end
end
return ____exports
