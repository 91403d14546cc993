-- Generated from modules/langs/go/support.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local tables = ____api.tables
local tasks = ____api.tasks
local function runTests(____bindingPattern0, tests, benchmarks)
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
        local ____tasks_contextFor_result_7 = tasks.contextFor(bufnr)
        local file = ____tasks_contextFor_result_7.file
        local run = ____tasks_contextFor_result_7.run
        run(
            vim.fs.dirname(file),
            {"go", "generate", "."}
        )
    end
}
--- A lens takes a row, which would shift one side of a diff.
local function isCompared(buffer)
    return __TS__ArraySome(
        vim.fn.win_findbuf(buffer),
        function(____, window)
            local ____opt_8 = vim.wo[window]
            return (____opt_8 and ____opt_8.diff) == true
        end
    )
end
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
        on_attach = function(_, bufnr) return vim.lsp.codelens.enable(
            not isCompared(bufnr),
            {bufnr = bufnr}
        ) end,
        settings = {gopls = {analysisProgressReporting = false, hints = hints, codelenses = {test = true, generate = true, tidy = true}}}
    }
end
return ____exports
