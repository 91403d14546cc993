-- Generated from modules/langs/python/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local platform = ____api.platform
local project = ____api.project
local tables = ____api.tables
local tasks = ____api.tasks
local texts = ____api.texts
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
--- A file that imports from its own package runs only as a module of it. Returns that module's name, and its folder.
local function asModule(file)
    local folder, module = vim.fs.dirname(file), string.sub(
        vim.fs.basename(file),
        1,
        -4
    )
    while files.exists(folder .. "/__init__.py") and vim.fs.dirname(folder) ~= folder do
        folder, module = vim.fs.dirname(folder), (vim.fs.basename(folder) .. ".") .. module
    end
    local top = texts.capture(module, "^(.-)%.")
    local own = top == nil and ({}) or ({
        "^from %.",
        ("^from " .. vim.pesc(top)) .. "[. ]",
        ("^import " .. vim.pesc(top)) .. "%f[^%w_]"
    })
    return __TS__ArraySome(
        tasks.linesOf(file),
        function(____, line) return texts.matchesAny(line, own) end
    ) and ({module = module, folder = folder}) or nil
end
local function launchOf(file)
    local found = asModule(file)
    local path = table.concat(
        {
            found and found.folder or "",
            unpack(tables.toList(vim.env.PYTHONPATH))
        },
        platform.separator
    )
    return found and ({module = found.module, env = {PYTHONPATH = path}}) or ({})
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    local ____launchOf_result_4 = launchOf(file)
    local module = ____launchOf_result_4.module
    local env = ____launchOf_result_4.env
    local command = {
        interpreter(file),
        unpack(module == nil and ({file}) or ({"-m", module}))
    }
    start({
        name = vim.fs.basename(file),
        folder = rootOf(file),
        commands = {{command = command, env = env}}
    })
end
function ____exports.debug(context)
    local ____context_5 = context
    local file = ____context_5.file
    local test = tasks.testAt(context, runner, true)
    local ____temp_6 = test and testArguments(file, {file = file, test = test}) or ({})
    local module = ____temp_6[1]
    local args = __TS__ArraySlice(____temp_6, 1)
    local function python()
        return tools.find(
            interpreter(file),
            file
        )
    end
    context.debug(__TS__ObjectAssign(
        {name = test and test.names[#test.names] or vim.fs.basename(file)},
        test and ({module = module, args = args}) or (asModule(file) and launchOf(file) or ({program = file})),
        {
            python = python,
            cwd = rootOf(file),
            console = "integratedTerminal"
        }
    ))
end
return ____exports
