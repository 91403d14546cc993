-- Generated from modules/langs/typescript/reports.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local tasks = ____api.tasks
local texts = ____api.texts
local function decode(text)
    local readable, value = pcall(vim.json.decode, text, {luanil = {object = true}})
    return readable and type(value) == "table" and value or ({})
end
local function colourless(text)
    return (string.gsub(text, "%[[%d;]*m", ""))
end
--- The first lines of an error, up to its trace.
local function gistOf(____error)
    local lines = vim.split(
        texts.capture(____error, "^(.-)\n%s+at ") or ____error,
        "%s*\n%s*",
        {trimempty = true}
    )
    local ____temp_0
    if #lines == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = table.concat(
            __TS__ArraySlice(lines, 0, 4),
            " "
        )
    end
    return ____temp_0
end
local function result(file, names, status, said)
    local output = colourless(said)
    return {
        id = #names > 0 and table.concat(names, " ") or (file or ""),
        file = file,
        names = names,
        status = status,
        output = output,
        message = gistOf(output)
    }
end
--- A file that could not be loaded. Its runner has printed why.
local function unloaded(file, said, printed)
    return __TS__ObjectAssign(
        {},
        result(file, {}, "failed", said),
        {output = (colourless(said) .. "\n") .. table.concat(printed, "\n")}
    )
end
--- Vitest writes the same. Both list the tests that a filter has left out, as if they were skipped.
function ____exports.readJest(report, printed)
    local ____decode_result_1 = decode(report)
    local testResults = ____decode_result_1.testResults
    if testResults == nil then
        testResults = {}
    end
    return __TS__ArrayFlatMap(
        testResults,
        function(____, ____bindingPattern0)
            local all
            local message
            local status
            local name
            name = ____bindingPattern0.name
            status = ____bindingPattern0.status
            message = ____bindingPattern0.message
            if message == nil then
                message = ""
            end
            all = ____bindingPattern0.assertionResults
            local results = __TS__ArrayMap(
                __TS__ArrayFilter(
                    all,
                    function(____, each) return each.status == "passed" or each.status == "failed" end
                ),
                function(____, ____bindingPattern0)
                    local failureMessages
                    local own
                    local title
                    local ancestorTitles
                    ancestorTitles = ____bindingPattern0.ancestorTitles
                    title = ____bindingPattern0.title
                    own = ____bindingPattern0.status
                    failureMessages = ____bindingPattern0.failureMessages
                    if failureMessages == nil then
                        failureMessages = {}
                    end
                    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
                        ancestorTitles,
                        function(____, each) return each ~= "" end
                    )))
                    __TS__SparseArrayPush(____array_2, title)
                    local names = {__TS__SparseArraySpread(____array_2)}
                    return result(
                        name,
                        names,
                        own,
                        table.concat(failureMessages, "\n")
                    )
                end
            )
            local unexplained = status == "failed" and __TS__ArrayEvery(
                results,
                function(____, each) return each.status ~= "failed" end
            )
            local ____unexplained_4
            if unexplained then
                local ____array_3 = __TS__SparseArrayNew(unpack(results))
                __TS__SparseArrayPush(
                    ____array_3,
                    unloaded(name, message, printed)
                )
                ____unexplained_4 = {__TS__SparseArraySpread(____array_3)}
            else
                ____unexplained_4 = results
            end
            return ____unexplained_4
        end
    )
end
--- Node's own reporters name no file for a test that passes. This one writes a line of JSON for each event.
____exports.NODE_REPORTER = "export default async function* (events) {\n  for await (const { type, data } of events) {\n    const { name, nesting, file, skip, todo, details: { type: kind, error } = {} } = data ?? {};\n    const cause = error?.cause ?? error;\n    const said = cause?.stack ?? cause?.message ?? cause;\n    const passedOver = kind === \"suite\" && !error || error?.failureType === \"subtestsFailed\" || /name.* pattern/.test(skip);\n    if (/:(start|pass|fail)$/.test(type))\n      yield JSON.stringify({ type, name, nesting, file, skipped: !!(skip || todo), passedOver, said: said && String(said) }) + \"\\n\";\n  }\n}\n"
function ____exports.readNode(report, printed, folder)
    local results, open = {}, {}
    for ____, line in ipairs(vim.split(report, "\n", {trimempty = true})) do
        do
            local ____decode_result_5 = decode(line)
            local ____type = ____decode_result_5.type
            local name = ____decode_result_5.name
            if name == nil then
                name = ""
            end
            local nesting = ____decode_result_5.nesting
            if nesting == nil then
                nesting = 0
            end
            local named = ____decode_result_5.file
            if named == nil then
                named = ""
            end
            local skipped = ____decode_result_5.skipped
            local passedOver = ____decode_result_5.passedOver
            local said = ____decode_result_5.said
            if said == nil then
                said = ""
            end
            local file = vim.startswith(named, "file:") and vim.uri_to_fname(named) or named
            local ____open_7 = open
            local ____array_6 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(open[file] or ({}), 0, nesting)))
            __TS__SparseArrayPush(____array_6, name)
            local ____temp_8 = {__TS__SparseArraySpread(____array_6)}
            ____open_7[file] = ____temp_8
            local names = ____temp_8
            local failed, isFile = ____type == "test:fail" and not skipped, nesting == 0 and files.normal(name, folder) == file
            if ____type == "test:start" or passedOver or isFile and not failed then
                goto __continue14
            end
            results[#results + 1] = isFile and unloaded(file, "", printed) or result(file, names, failed and "failed" or (skipped and "skipped" or "passed"), said)
        end
        ::__continue14::
    end
    return results
end
function ____exports.readDeno(report, _, folder)
    local ran = __TS__ArrayFilter(
        tasks.readJunit(report),
        function(____, ____bindingPattern0)
            local status
            status = ____bindingPattern0.status
            return status ~= "skipped"
        end
    )
    return __TS__ArrayMap(
        ran,
        function(____, ____bindingPattern0)
            local output
            local status
            local classname
            local name
            name = ____bindingPattern0.name
            classname = ____bindingPattern0.classname
            status = ____bindingPattern0.status
            output = ____bindingPattern0.output
            if output == nil then
                output = ""
            end
            local file = files.normal(classname, folder)
            return result(
                files.exists(file) and file or nil,
                vim.split(name, " > "),
                status,
                output
            )
        end
    )
end
return ____exports
