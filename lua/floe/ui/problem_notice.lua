-- Generated from src/ui/problem_notice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local onProblem = ____problems.onProblem
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local announced = setmetatable({}, {__mode = "k"})
local waiting = false
local function announce()
    waiting = false
    local fresh = __TS__ArrayFilter(
        problems(),
        function(____, row) return not (announced[row] ~= nil) end
    )
    local first = fresh[1]
    if not first then
        return
    end
    local more = #fresh - 1
    for ____, row in ipairs(fresh) do
        announced[row] = true
    end
    local ____firstLine_2 = firstLine
    local ____describe_1 = describe
    local ____temp_0
    if first.file == nil then
        ____temp_0 = nil
    else
        ____temp_0 = paths.short(first.file)
    end
    local text = ____firstLine_2(____describe_1(first, ____temp_0))
    local summary = more > 0 and ((text .. " (and ") .. tostring(more)) .. " more)" or text
    notice(
        (summary .. (matches(summary, "[.?!]$") and "" or ".")) .. " See :Floe check",
        "error"
    )
end
--- One notice for all the problems of start-up, and then one for each later batch.
function ____exports.announceProblems()
    if state.shell then
        return
    end
    announce()
    if #vim.api.nvim_list_uis() > 0 and vim.uv.fs_stat(paths.unreadNotices) then
        require("floe.base.lasting_notice").showUnread()
    end
    onProblem(function()
        if not waiting then
            vim.defer_fn(announce, 50)
        end
        waiting = true
    end)
end
return ____exports
