-- Generated from src/tasks/testing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____table = require("floe.base.table")
local findLast = ____table.findLast
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____marks = require("floe.tasks.marks")
local forget = ____marks.forget
local linesOf = ____marks.linesOf
local mark = ____marks.mark
local ____run = require("floe.tasks.run")
local start = ____run.start
local last
--- The last run that has failed. Its selection has no `failed` if it has not got as far as its tests.
local failures
local function indentOf(line)
    return #(capture(line, "^%s*") or "")
end
--- By the indentation, which needs no parser.
local function encloses(____bindingPattern0, lines, cursor)
    local line
    line = ____bindingPattern0.line
    local depth = indentOf(lines[line] or "")
    local function goesOn(text)
        return indentOf(text) > depth or matches(text, "^%s*$") or matches(text, "^%s*[)%]{#`]")
    end
    local closes = matches(lines[cursor] or "", "^%s*}") and indentOf(lines[cursor] or "") == depth
    return line <= cursor and __TS__ArrayEvery(
        __TS__ArraySlice(lines, line, closes and cursor - 1 or cursor),
        function(____, text) return goesOn(text) end
    )
end
--- The test or suite that the cursor is in, or on an attribute of. With `nearest`, else the one above it, or the first.
function ____exports.testAt(____bindingPattern0, runner, nearest)
    if nearest == nil then
        nearest = false
    end
    local above
    local file
    file = ____bindingPattern0.file
    above = ____bindingPattern0.above
    local lines = linesOf(file)
    local all = runner.find(lines, file)
    local cursor = #above
    while matches(lines[cursor] or "", "^%s*@") or matches(lines[cursor] or "", "^%s*#%[") do
        cursor = cursor + 1
    end
    local around = findLast(
        all,
        function(each) return encloses(each, lines, cursor) end
    )
    if around or not nearest then
        return around
    end
    return findLast(
        all,
        function(____bindingPattern0)
            local suite
            local line
            line = ____bindingPattern0.line
            suite = ____bindingPattern0.suite
            return line <= cursor and not suite
        end
    ) or __TS__ArrayFind(
        all,
        function(____, ____bindingPattern0)
            local suite
            suite = ____bindingPattern0.suite
            return not suite
        end
    )
end
local function runTests(context, runner, selection, again)
    if again == nil then
        again = false
    end
    local job = runner.job(context, selection)
    if type(job) == "string" then
        return job
    end
    local function record(results, findingsOf)
        local failed = __TS__ArrayFilter(
            results,
            function(____, ____bindingPattern0)
                local suite
                local status
                status = ____bindingPattern0.status
                suite = ____bindingPattern0.suite
                return status == "failed" and not suite
            end
        )
        local function isMended(____bindingPattern0)
            local file
            local id
            id = ____bindingPattern0.id
            file = ____bindingPattern0.file
            return __TS__ArraySome(
                results,
                function(____, each) return each.id == id and each.file == file end
            )
        end
        local ran = __TS__ArraySome(
            results,
            function(____, ____bindingPattern0)
                local names
                names = ____bindingPattern0.names
                return #names > 0
            end
        )
        if not ran then
            forget(runner.find, selection.file)
        end
        local ____opt_0 = failures and failures.selection.failed
        local left = ____opt_0 and __TS__ArrayFilter(
            failures and failures.selection.failed,
            function(____, each) return not isMended(each) end
        ) or ({})
        if not ran or #failed > 0 then
            failures = {runner = runner, context = context, selection = ran and ({failed = failed}) or selection}
        else
            failures = failures and #left > 0 and __TS__ObjectAssign({}, failures, {selection = {failed = left}}) or nil
        end
        return mark(results, runner.find, findingsOf)
    end
    last = function() return runTests(context, runner, selection, true) end
    if again then
        start(
            __TS__ObjectAssign({}, job, {record = record}),
            context.file
        )
    else
        context.start(__TS__ObjectAssign({}, job, {record = record}))
    end
end
--- Runs the "nearest" test, those of the "file", or "all", and marks them. A file with no test stands for its test file.
function ____exports.test(context, runner, scope)
    if scope == "all" then
        return runTests(context, runner, {})
    end
    local nearest = ____exports.testAt(context, runner, true)
    if nearest then
        return runTests(context, runner, {file = context.file, test = scope == "nearest" and nearest or nil})
    end
    local ____runTests_10 = runTests
    local ____context_8 = context
    local ____runner_9 = runner
    local ____opt_6 = runner.testsOf
    return ____runTests_10(
        ____context_8,
        ____runner_9,
        {file = ____opt_6 and ____opt_6(context.file)[1] or context.file}
    )
end
____exports.testAgain = function()
    local ____last_11
    if last then
        ____last_11 = last()
    else
        ____last_11 = "no test has run yet"
    end
    return ____last_11
end
function ____exports.testFailed()
    if not failures then
        return last and "no test has failed" or "no test has run yet"
    end
    return runTests(failures.context, failures.runner, failures.selection, true)
end
return ____exports
