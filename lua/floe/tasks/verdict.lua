-- Generated from src/tasks/verdict.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____table = require("floe.base.table")
local findLast = ____table.findLast
local ____text = require("floe.base.text")
local count = ____text.count
local ____locate = require("floe.tasks.locate")
local locators = ____locate.locators
local ____output = require("floe.tasks.output")
local findingsIn = ____output.findingsIn
local inOrder = ____output.inOrder
local ____pane = require("floe.tasks.pane")
local paneWindow = ____pane.paneWindow
local ____quickfix = require("floe.tasks.quickfix")
local echo = ____quickfix.echo
local list = ____quickfix.list
--- While the pane shows the end, a line at the bottom is enough, and covers nothing.
local function tell(text, level)
    if paneWindow() == nil or vim.o.cmdheight == 0 or vim.fn.getcmdtype() ~= "" then
        notice(
            vim.fn.strcharpart(text, 0, 200),
            level
        )
    else
        echo("Floe: " .. text, level == "warn" and "WarningMsg" or "None", true)
    end
end
local function nameOf(____bindingPattern0)
    local id
    local names
    names = ____bindingPattern0.names
    id = ____bindingPattern0.id
    local own = names[#names]
    return own ~= nil and __TS__StringIncludes(id, own) and own or id
end
local function ofTests(results, failed)
    local ran = __TS__ArrayFilter(
        results,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status ~= "skipped"
        end
    )
    if ran[1] == nil then
        return #results == 0 and "no test was found" or "every test was skipped"
    end
    if #ran == 1 then
        return (nameOf(ran[1]) .. " has ") .. ran[1].status
    end
    if #failed == 0 then
        return ("each of " .. tostring(#ran)) .. " tests has passed"
    end
    return ((((tostring(#failed) .. " of ") .. tostring(#ran)) .. " tests ") .. (#failed == 1 and "has" or "have")) .. " failed"
end
--- With no place to show, a tool's last words are the best reason there is.
local function lastWords(lines)
    return findLast(
        lines,
        function(line) return vim.trim(line) ~= "" end
    )
end
function ____exports.judge(____bindingPattern0, testsRan)
    local outputs
    local code
    local name
    local command
    local job
    job = ____bindingPattern0.job
    command = ____bindingPattern0.command
    name = ____bindingPattern0.name
    code = ____bindingPattern0.code
    outputs = ____bindingPattern0.outputs
    local ____locators_result_2 = locators(job.folder)
    local ____opt_0 = outputs[#outputs]
    local locatorIn, printed = ____locators_result_2, ____opt_0 and ____opt_0.lines or ({})
    local ____testsRan_5
    if testsRan then
        local ____opt_3 = job.results
        ____testsRan_5 = ____opt_3 and ____opt_3(printed)
    else
        ____testsRan_5 = nil
    end
    local all = ____testsRan_5 or ({})
    local results = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local suite
            suite = ____bindingPattern0.suite
            return not suite
        end
    )
    local failed = __TS__ArrayFilter(
        results,
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status == "failed"
        end
    )
    local function ofResult(____bindingPattern0)
        local folder
        local output
        output = ____bindingPattern0.output
        if output == nil then
            output = ""
        end
        folder = ____bindingPattern0.folder
        if folder == nil then
            folder = job.folder
        end
        return findingsIn(
            vim.split(output, "\n"),
            locatorIn(folder)
        )
    end
    local ____opt_6 = job.record
    local ofFailed = ____opt_6 and ____opt_6(all, ofResult) or __TS__ArrayFlatMap(
        failed,
        function(____, each) return ofResult(each) end
    )
    local ofOutput = __TS__ArrayFlatMap(
        outputs,
        function(____, ____bindingPattern0, index)
            local lines
            local folder
            folder = ____bindingPattern0.folder
            lines = ____bindingPattern0.lines
            return __TS__ArrayFilter(
                findingsIn(
                    lines,
                    locatorIn(folder)
                ),
                function(____, ____bindingPattern0)
                    local kind
                    kind = ____bindingPattern0.kind
                    return kind == "warning" or code ~= 0 and #ofFailed == 0 and index == #outputs - 1
                end
            )
        end
    )
    local ____inOrder_9 = inOrder
    local ____array_8 = __TS__SparseArrayNew(unpack(ofFailed))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(ofOutput)
    )
    local findings = ____inOrder_9({__TS__SparseArraySpread(____array_8)})
    list(command, findings)
    local first, good = findings[1], code == 0 and #failed == 0
    if good and job.after then
        return
    end
    local ____temp_13 = testsRan and job.results ~= nil
    if ____temp_13 then
        local ____good_12 = good
        if not ____good_12 then
            local ____opt_10 = failed[1]
            ____good_12 = (____opt_10 and #____opt_10.names or 0) > 0
        end
        ____temp_13 = ____good_12
    end
    local tested = ____temp_13
    local place = first and first.kind ~= "warning" and (((vim.fs.basename(first.filename) .. ":") .. tostring(first.lnum)) .. ": ") .. first.text or nil
    local plain = (name .. " has ") .. (good and "passed" or (place == nil and "failed, with exit code " .. tostring(code) or "failed"))
    local warnings = good and first and ", with " .. count(#findings, "warning") or ""
    local ____good_17
    if good then
        ____good_17 = nil
    else
        local ____place_16 = place
        if ____place_16 == nil then
            local ____opt_14 = failed[1]
            ____place_16 = ____opt_14 and ____opt_14.message
        end
        ____good_17 = ____place_16 or lastWords(printed)
    end
    local reason = ____good_17
    local text = ((tested and ofTests(results, failed) or plain) .. warnings) .. (reason == nil and "" or ". " .. reason)
    tell(text, good and (not tested or #results > 0) and "info" or "warn")
end
return ____exports
