-- Generated from modules/features/capture/output.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local copyText = ____api.copyText
local notice = ____api.notice
local texts = ____api.texts
local function outputOf(command)
    local shell = texts.capture(command, "^:?!(.*)")
    local text = shell == nil and vim.fn.execute(command) or vim.fn.system(shell)
    return vim.split(text, "\r?\n", {trimempty = true})
end
function ____exports.capture(command, toClipboard)
    local ok, lines = pcall(outputOf, command)
    if not ok then
        return notice(
            (command .. " failed: ") .. (texts.capture(lines, "E%d+:.*") or lines),
            "error"
        )
    end
    if #lines == 0 then
        return notice(command .. " printed nothing")
    end
    if toClipboard then
        return copyText(
            table.concat(lines, "\n"),
            "the output"
        )
    end
    vim.cmd("new | setlocal buftype=nofile bufhidden=wipe nobuflisted noswapfile")
    vim.api.nvim_buf_set_lines(
        0,
        0,
        -1,
        false,
        lines
    )
end
return ____exports
