-- Generated from modules/langs/python/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local project = ____api.project
local tasks = ____api.tasks
local tools = ____api.tools
local ____environments = require("floe.modules.langs.python.environments")
local interpreter = ____environments.interpreter
local ____tests = require("floe.modules.langs.python.tests")
local rootOf = ____tests.rootOf
local runner = ____tests.runner
local testArguments = ____tests.testArguments
--- With no build of the project's own, every file is compiled, which finds what does not parse.
function ____exports.build(context)
    local ____context_0 = context
    local file = ____context_0.file
    local start = ____context_0.start
    if tasks.runUsual(context, "build", "just") == nil then
        return
    end
    local wanted = project.root(file) == nil and file or rootOf(file)
    local command = {
        interpreter(file),
        "-m",
        "compileall",
        "-q",
        "-x",
        "[/\\\\](\\.[^/\\\\]+|v?env|node_modules)[/\\\\]"
    }
    local ____array_1 = __TS__SparseArrayNew(unpack(command))
    __TS__SparseArrayPush(____array_1, wanted == file and file or ".")
    local step = {
        command = {__TS__SparseArraySpread(____array_1)},
        env = {PYTHONPYCACHEPREFIX = vim.fn.tempname()}
    }
    start({
        name = "the build",
        folder = rootOf(file),
        commands = {step}
    })
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    start({
        name = vim.fs.basename(file),
        folder = rootOf(file),
        commands = {{
            interpreter(file),
            file
        }}
    })
end
function ____exports.debug(context)
    local ____context_2 = context
    local file = ____context_2.file
    local test = tasks.testAt(context, runner, true)
    local ____temp_3 = test and testArguments(file, {file = file, test = test}) or ({})
    local module = ____temp_3[1]
    local args = __TS__ArraySlice(____temp_3, 1)
    local function python()
        return tools.find(
            interpreter(file),
            file
        )
    end
    context.debug(__TS__ObjectAssign(
        {name = test and test.names[#test.names] or vim.fs.basename(file)},
        test and ({module = module, args = args}) or ({program = file}),
        {
            python = python,
            cwd = rootOf(file),
            console = "integratedTerminal"
        }
    ))
end
return ____exports
