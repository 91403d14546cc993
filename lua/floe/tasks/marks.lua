-- Generated from src/tasks/marks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local read = ____fs.read
local realPath = ____fs.realPath
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
--- A later one counts for more, where a test has run with several sets of values.
local STATUSES = {"skipped", "passed", "failed"}
local SIGNS = {passed = {"✓", "DiagnosticOk"}, failed = {"✗", "DiagnosticError"}, skipped = {"-", "DiagnosticHint"}}
local namespace = vim.api.nvim_create_namespace("floe.tests")
--- By a file's real path: the last result of each test that has run.
local known = {}
--- By a file's real path: those of the last run.
local messages = {}
local function real(path)
    return realPath(path) or path
end
local function isNamed(declared, name)
    if declared == name or not matches(declared, "%*") then
        return declared == name
    end
    return matches(name, ("^" .. (string.gsub(
        vim.pesc(declared),
        "%%%*",
        ".*"
    ))) .. "$")
end
--- A runner may know of suites that the text does not show, so names are compared from the end.
local function declarationOf(____bindingPattern0, all)
    local names
    names = ____bindingPattern0.names
    local function fits(____bindingPattern0)
        local suite
        local own
        own = ____bindingPattern0.names
        suite = ____bindingPattern0.suite
        return not suite and #names > 0 and __TS__ArrayEvery(
            own,
            function(____, name, index)
                local theirs = names[#names - #own + index + 1]
                return theirs == nil or isNamed(name, theirs)
            end
        )
    end
    local fitting = __TS__ArrayFilter(
        all,
        function(____, each) return fits(each) end
    )
    return __TS__ArrayFind(
        fitting,
        function(____, each) return vim.deep_equal(each.names, names) end
    ) or fitting[1]
end
--- The lines of a file: its buffer's if it has one, and none if it cannot be read.
function ____exports.linesOf(file)
    local buffer = vim.fn.bufloaded(file) == 1 and vim.fn.bufadd(file) or nil
    if buffer ~= nil then
        return vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
    end
    return vim.split((read(file, LIMITS.lua.bytes)) or "", "\r?\n")
end
local function statusByLine(file)
    local byLine, here = {}, known[file]
    local declared = here and here.find(
        ____exports.linesOf(file),
        file
    ) or ({})
    for ____, ____value in ipairs(entries(here and here.results)) do
        local result = ____value[2]
        local ____opt_2 = declarationOf(result, declared)
        local line = ____opt_2 and ____opt_2.line
        if line ~= nil and __TS__ArrayIndexOf(STATUSES, result.status) > __TS__ArrayIndexOf(STATUSES, byLine[line] or "") then
            byLine[line] = result.status
        end
    end
    return byLine
end
local function draw(buffer)
    local file = real(vim.api.nvim_buf_get_name(buffer))
    if messages[file] then
        vim.diagnostic.set(namespace, buffer, messages[file])
    end
    if not known[file] then
        return
    end
    vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
    for line, status in pairs(statusByLine(file)) do
        local sign, group = unpack(SIGNS[status] or ({}), 1, 2)
        local mark = {
            sign_text = sign,
            sign_hl_group = group,
            priority = 20,
            invalidate = true,
            strict = false
        }
        vim.api.nvim_buf_set_extmark(
            buffer,
            namespace,
            line - 1,
            0,
            mark
        )
    end
end
--- Where a failure shows. If its output names no place of the user's, that is the test's first line.
local function placesOf(result, findings, find)
    local ____result_6 = result
    local file = ____result_6.file
    local message = ____result_6.message
    local output = ____result_6.output
    if output == nil then
        output = ""
    end
    local names = ____result_6.names
    if #names == 0 and __TS__ArraySome(
        findings,
        function(____, ____bindingPattern0)
            local own
            own = ____bindingPattern0.own
            return own
        end
    ) then
        return findings
    end
    local told = __TS__ArrayMap(
        findings,
        function(____, each) return __TS__ObjectAssign({}, each, {text = message or each.text}) end
    )
    if file == nil or __TS__ArraySome(
        told,
        function(____, ____bindingPattern0)
            local kind
            local own
            own = ____bindingPattern0.own
            kind = ____bindingPattern0.kind
            return own and kind == "error"
        end
    ) then
        return told
    end
    local ____opt_7 = declarationOf(
        result,
        find(
            ____exports.linesOf(file),
            file
        )
    )
    local lnum = ____opt_7 and ____opt_7.line or 1
    local text = message or (matches(output, "%S") and firstLine(output) or result.id .. " has failed")
    return {
        {
            filename = file,
            lnum = lnum,
            col = 0,
            before = "",
            after = "",
            own = true,
            kind = "error",
            text = text
        },
        unpack(told)
    }
end
--- Each error gets its message, and so does the line of the test that has led there.
local function addMessages(____bindingPattern0, places)
    local file
    file = ____bindingPattern0.file
    if file == nil then
        file = ""
    end
    local inTest = __TS__ArrayFind(
        places,
        function(____, ____bindingPattern0)
            local kind
            local filename
            filename = ____bindingPattern0.filename
            kind = ____bindingPattern0.kind
            return real(filename) == real(file) and kind ~= "note"
        end
    )
    for ____, each in ipairs(__TS__ArrayFilter(
        places,
        function(____, place) return place == inTest or place.own and place.kind == "error" end
    )) do
        local diagnostic = {
            lnum = each.lnum - 1,
            col = math.max(each.col - 1, 0),
            message = each.text,
            source = "test"
        }
        local ____messages_9, ____real_result_10 = messages, real(each.filename)
        if ____messages_9[____real_result_10] == nil then
            ____messages_9[____real_result_10] = {}
        end
        local others = messages[real(each.filename)]
        if __TS__ArrayEvery(
            others,
            function(____, ____bindingPattern0)
                local lnum
                lnum = ____bindingPattern0.lnum
                return lnum ~= diagnostic.lnum
            end
        ) then
            others[#others + 1] = diagnostic
        end
    end
end
--- Takes the marks off a file's tests, or off all that `find` has found.
function ____exports.forget(find, file)
    for path, each in pairs(known) do
        local ____temp_12
        if file == nil then
            ____temp_12 = each.find == find
        else
            ____temp_12 = path == real(file)
        end
        if ____temp_12 then
            each.results = {}
        end
    end
end
--- Returns the places of the failures.
function ____exports.mark(results, find, findingsOf)
    local all = {}
    messages = {}
    for ____, ____value in ipairs(results) do
        local file = ____value.file
        local names = ____value.names
        local ____opt_13 = known[real(file or "")]
        local earlier = ____opt_13 and ____opt_13.results or ({})
        for id, each in pairs(earlier) do
            if each.status == "failed" and vim.deep_equal(each.names, names) then
                earlier[id] = nil
            end
        end
    end
    for ____, result in ipairs(results) do
        local file = result.file
        local id = result.id
        local status = result.status
        if file ~= nil then
            local ____known_15, ____real_result_16 = known, real(file)
            if ____known_15[____real_result_16] == nil then
                ____known_15[____real_result_16] = {find = find, results = {}}
            end
            known[real(file)].results[id] = __TS__ObjectAssign({}, result, {output = nil})
        end
        local places = status == "failed" and not result.suite and placesOf(
            result,
            findingsOf(result),
            find
        ) or ({})
        addMessages(result, places)
        vim.list_extend(all, places)
    end
    vim.diagnostic.reset(namespace)
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        if vim.api.nvim_buf_is_loaded(buffer) then
            draw(buffer)
        end
    end
    listen(
        freshGroup("tests"),
        "BufReadPost",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return draw(buf)
        end
    )
    return all
end
--- Every test that has a mark, those that have failed first.
function ____exports.markedPlaces()
    local places = {}
    for ____, ____value in ipairs(entries(known)) do
        local filename = ____value[1]
        local lines, byLine = ____exports.linesOf(filename), statusByLine(filename)
        for lnum, text in ipairs(lines) do
            local status = byLine[lnum]
            if status ~= nil then
                local ____places_22, ____status_23 = places, status
                if ____places_22[____status_23] == nil then
                    ____places_22[____status_23] = {}
                end
                local ____places_status_25 = places[status]
                local ____filename_20 = filename
                local ____lnum_21 = lnum
                local ____opt_18 = SIGNS[status]
                ____places_status_25[#____places_status_25 + 1] = {
                    filename = ____filename_20,
                    lnum = ____lnum_21,
                    col = 1,
                    text = (tostring(____opt_18 and ____opt_18[1]) .. " ") .. vim.trim(text)
                }
            end
        end
    end
    return __TS__ArrayFlatMap(
        __TS__ArrayReverse({unpack(STATUSES)}),
        function(____, status) return places[status] or ({}) end
    )
end
return ____exports
