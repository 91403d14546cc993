-- Generated from src/core/big_files.ts. Do not edit.
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local noticeOnce = ____notice.noticeOnce
--- In bytes. Highlighting slows down with the length of a line long before the file is large.
local LONG_LINE = 10000
--- Whether some line is too long. Offsets are looked up, so no line is copied.
local function hasLongLine(buffer, first, last)
    if vim.api.nvim_buf_get_offset(buffer, last) - vim.api.nvim_buf_get_offset(buffer, first) <= LONG_LINE then
        return false
    end
    if last - first == 1 then
        return true
    end
    local middle = math.floor((first + last) / 2)
    return hasLongLine(buffer, first, middle) or hasLongLine(buffer, middle, last)
end
--- Whether a buffer is past `Ice.max_file_size` or has a very long line. The answer is kept until the file is read again.
function ____exports.isBig(buffer)
    if buffer == nil then
        buffer = 0
    end
    local variables = vim.b[buffer]
    if variables.floe_big == nil then
        if not vim.api.nvim_buf_is_loaded(buffer) then
            return false
        end
        local lines = vim.api.nvim_buf_line_count(buffer)
        variables.floe_big = vim.api.nvim_buf_get_offset(buffer, lines) > Ice.max_file_size or hasLongLine(buffer, 0, lines)
    end
    return variables.floe_big == true
end
local function lighten(buffer)
    local options = vim.bo[buffer]
    local variables = vim.b[buffer]
    if variables.ts_highlight == true then
        vim.treesitter.stop(buffer)
    end
    options.syntax = "OFF"
    options.indentexpr = ""
    variables.matchparen_insert_timeout = 5
    variables.matchparen_timeout = 5
    if options.buftype ~= "" then
        return
    end
    local name = vim.fs.basename(vim.api.nvim_buf_get_name(buffer))
    local text = name .. " is big, so highlighting, servers and completion are off for it (Ice.max_file_size)"
    noticeOnce(
        "big " .. tostring(buffer),
        text
    )
end
function ____exports.watchSizes()
    local group = freshGroup("big_files")
    local function forget(____bindingPattern0)
        local buf
        buf = ____bindingPattern0.buf
        vim.b[buf].floe_big = nil
    end
    listen(group, "BufReadPre", forget)
    listen(group, "StdinReadPre", forget)
    listen(
        group,
        {"BufReadPost", "StdinReadPost", "FileType"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return ____exports.isBig(buf) and lighten(buf)
        end
    )
end
return ____exports
