-- Generated from modules/features/comments/insert.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
--- Adds an empty comment, and starts Insert mode inside it.
function ____exports.add(place)
    local open, close = string.match(vim.bo.commentstring, "^%s*(.-)%s*%%s%s*(.-)%s*$")
    if close == nil then
        close = ""
    end
    if open == nil then
        return notice("this buffer has no 'commentstring'")
    end
    local line = vim.api.nvim_get_current_line()
    local indent, code = string.match(line, "^(%s*)(.-)%s*$")
    if indent == nil then
        indent = ""
    end
    if code == nil then
        code = ""
    end
    local head = ((indent .. (place == "end" and code ~= "" and code .. " " or "")) .. open) .. " "
    local row = vim.fn.line(".") - (place == "below" and 0 or 1)
    vim.api.nvim_buf_set_lines(
        0,
        row,
        place == "end" and row + 1 or row,
        true,
        {close == "" and head or (head .. " ") .. close}
    )
    vim.api.nvim_win_set_cursor(0, {row + 1, #head})
    vim.api.nvim_feedkeys(close == "" and "A" or "i", "in", false)
end
return ____exports
