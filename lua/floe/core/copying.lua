-- Generated from src/core/copying.ts. Do not edit.
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
--- Copies to the clipboard and the unnamed register, and says so. `what` names the text in that notice.
function ____exports.copyText(text, what)
    local shared = vim.fn.has("clipboard") == 1
    vim.fn.setreg("\"", text)
    if shared then
        vim.fn.setreg("+", text)
    end
    notice(shared and "copied " .. what or ("there is no clipboard program, so " .. what) .. " is only in the unnamed register")
end
--- The keys for a yank or a put with the clipboard. Where there is none, Vim's own register stands in.
function ____exports.throughClipboard(command)
    local sentToProgram = vim.bo.buftype == "terminal" and vim.fn.mode() == "n"
    if command == "p" and not vim.bo.modifiable and not sentToProgram then
        notice("this buffer cannot be changed")
        return ""
    end
    if vim.fn.has("clipboard") == 1 then
        return "\"+" .. command
    end
    notice("no clipboard program, so Vim's own register stands in")
    return command == "p" and vim.fn.getreg("\"") == "" and "" or command
end
return ____exports
