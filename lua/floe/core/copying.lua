-- Generated from src/core/copying.ts. Do not edit.
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
--- Copies to the clipboard, and to the unnamed register, which is all there is without a clipboard program.
function ____exports.copyText(text, what)
    local shared = vim.fn.has("clipboard") == 1
    vim.fn.setreg("\"", text)
    if shared then
        vim.fn.setreg("+", text)
    end
    notice(shared and "copied " .. what or ("there is no clipboard program, so " .. what) .. " is only in the unnamed register")
end
return ____exports
