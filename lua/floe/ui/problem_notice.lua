-- Generated from src/ui/problem_notice.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____events = require("floe.base.events")
local whenSeen = ____events.whenSeen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local untold = ____notice.untold
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local onProblem = ____problems.onProblem
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local count = ____text.count
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____problems = require("floe.check.problems")
local findings = ____problems.findings
local problems = ____problems.problems
local waiting = false
--- A note stays true from one start to the next, so each is told once.
local function announceNotes()
    local marks = __TS__ArrayMap(
        __TS__ArrayFilter(
            findings(),
            function(____, ____bindingPattern0)
                local note
                note = ____bindingPattern0.note
                return note == true
            end
        ),
        function(____, ____bindingPattern0)
            local message
            message = ____bindingPattern0.message
            return string.sub(
                vim.fn.sha256(message),
                1,
                16
            )
        end
    )
    local fresh = untold(marks, true)
    if #fresh > 0 then
        notice(count(#fresh, "note") .. " on your files. See :Floe check")
    end
end
local function announce()
    waiting = false
    local fresh = untold(problems())
    local first = fresh[1]
    if not first then
        return announceNotes()
    end
    local more = #fresh - 1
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
    if #vim.api.nvim_list_uis() == 0 then
        whenSeen(announce)
    end
    whenSeen(function() return vim.uv.fs_stat(paths.unreadNotices) and require("floe.base.lasting_notice").showUnread() end)
    onProblem(function()
        if not waiting then
            vim.defer_fn(announce, 50)
        end
        waiting = true
    end)
end
return ____exports
