-- Generated from src/command/verbs/rename.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local normal = ____fs.normal
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local function moveTo(file, given)
    local folder = matches(given, "/") and vim.fn.getcwd() or vim.fs.dirname(file)
    local target = normal(
        normal(given),
        folder
    )
    if isDirectory(target) or vim.endswith(given, "/") then
        target = (target .. "/") .. vim.fs.basename(file)
    end
    return require("floe.language.servers.moves").move(file, target)
end
____exports.default = defineVerb({
    usage = "[path]",
    summary = "Move or rename this file, and let servers mend its importers",
    only = "editor",
    args = {0, math.huge},
    complete = function() return {vim.fn.expand("%:.")} end,
    run = function(call)
        local file = vim.api.nvim_buf_get_name(0)
        if vim.bo.buftype ~= "" or not exists(file) then
            error("this buffer is no file on the disk; write it first", 0)
        end
        local given = table.concat(call.args, " ")
        if given ~= "" then
            return call.print(moveTo(file, given))
        end
        vim.ui.input(
            {
                prompt = "Move to: ",
                default = vim.fn.fnamemodify(file, ":."),
                completion = "file"
            },
            function(answer)
                if answer == nil or answer == "" then
                    return
                end
                local ok, outcome = pcall(moveTo, file, answer)
                notice(outcome, ok and "info" or "error")
            end
        )
    end
})
return ____exports
