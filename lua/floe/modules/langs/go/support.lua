-- Generated from modules/langs/go/support.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local tables = ____api.tables
local tasks = ____api.tasks
local texts = ____api.texts
local TEST = "^func%s+(%u%a+[%w_]*)%s*%("
local function isTest(name)
    return __TS__ArraySome(
        {"Test", "Example", "Fuzz"},
        function(____, start) return vim.startswith(name, start) end
    )
end
local function testAt(____bindingPattern0)
    local above
    above = ____bindingPattern0.above
    local name = texts.capture(
        __TS__ArrayFind(
            above,
            function(____, line) return texts.matches(line, "^func%s") end
        ) or "",
        TEST
    )
    return name ~= nil and isTest(name) and name or nil
end
local function runTests(____bindingPattern0, tests, benchmarks)
    if benchmarks == nil then
        benchmarks = {}
    end
    local run
    local file
    file = ____bindingPattern0.file
    run = ____bindingPattern0.run
    local function exactly(names)
        return ("^(" .. table.concat(names, "|")) .. ")$"
    end
    local bench = #benchmarks > 0 and ({
        "-bench",
        exactly(benchmarks)
    }) or ({})
    local ____run_2 = run
    local ____vim_fs_dirname_result_1 = vim.fs.dirname(file)
    local ____array_0 = __TS__SparseArrayNew(
        "go",
        "test",
        "-v",
        "-run",
        exactly(tests),
        unpack(bench)
    )
    __TS__SparseArrayPush(____array_0, ".")
    ____run_2(
        ____vim_fs_dirname_result_1,
        {__TS__SparseArraySpread(____array_0)}
    )
end
function ____exports.test(context)
    local name = testAt(context)
    return name == nil and "there is no test at the cursor" or runTests(context, {name})
end
function ____exports.testFile(context)
    local lines = vim.api.nvim_buf_get_lines(context.buffer, 0, -1, false)
    local names = __TS__ArrayFilter(
        __TS__ArrayMap(
            lines,
            function(____, line) return texts.capture(line, TEST) or "" end
        ),
        function(____, name) return isTest(name) end
    )
    return #names == 0 and "this file has no test" or runTests(context, names)
end
function ____exports.debug(context)
    local name, folder = testAt(context), vim.fs.dirname(context.file)
    local mode = vim.endswith(context.file, "_test.go") and "test" or "debug"
    local ____temp_3
    if name == nil then
        ____temp_3 = nil
    else
        ____temp_3 = {"-test.run", ("^" .. name) .. "$"}
    end
    local args = ____temp_3
    context.debug({
        name = name or vim.fs.basename(folder),
        mode = mode,
        program = ".",
        dlvCwd = folder,
        cwd = folder,
        args = args,
        outputMode = "remote"
    })
end
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local plain = texts.capture(file, "^(.+)_test%.go$")
    local ____temp_4
    if plain == nil then
        ____temp_4 = tasks.switchTo(
            {string.sub(file, 1, -4) .. "_test.go"},
            "test"
        )
    else
        ____temp_4 = tasks.switchTo({plain .. ".go"}, "source")
    end
    return ____temp_4
end
local function names(given)
    return tables.isTable(given) and given or ({})
end
--- gopls would run these lenses itself, with no question and no output.
local COMMANDS = {
    ["gopls.run_tests"] = function(____bindingPattern0, ____bindingPattern1)
        local asked
        asked = ____bindingPattern0.arguments[1]
        local bufnr
        bufnr = ____bindingPattern1.bufnr
        return runTests(
            tasks.contextFor(bufnr),
            names(asked and asked.Tests),
            names(asked and asked.Benchmarks)
        )
    end,
    ["gopls.generate"] = function(_, ____bindingPattern0)
        local bufnr
        bufnr = ____bindingPattern0.bufnr
        local ____tasks_contextFor_result_9 = tasks.contextFor(bufnr)
        local file = ____tasks_contextFor_result_9.file
        local run = ____tasks_contextFor_result_9.run
        run(
            vim.fs.dirname(file),
            {"go", "generate", "."}
        )
    end
}
function ____exports.essentials()
    local hints = {
        assignVariableTypes = true,
        compositeLiteralFields = true,
        constantValues = true,
        parameterNames = true,
        rangeVariableTypes = true
    }
    return {
        cmd_env = isOffline() and ({GOPROXY = "off", GOTOOLCHAIN = "local"}) or nil,
        commands = COMMANDS,
        on_attach = function(_, bufnr) return vim.lsp.codelens.enable(true, {bufnr = bufnr}) end,
        settings = {gopls = {hints = hints, codelenses = {test = true, generate = true, tidy = true}}}
    }
end
return ____exports
