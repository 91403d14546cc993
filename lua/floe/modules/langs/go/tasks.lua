-- Generated from modules/langs/go/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local platform = ____api.platform
local tasks = ____api.tasks
local texts = ____api.texts
local ____tests = require("floe.modules.langs.go.tests")
local filterFor = ____tests.filterFor
local moduleOf = ____tests.moduleOf
local runner = ____tests.runner
function ____exports.build(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    local folder = moduleOf(file)
    local command = {"go", "build", folder == nil and file or "./..."}
    start({
        name = "go build",
        folder = folder or vim.fs.dirname(file),
        commands = {command}
    })
end
--- The package to run, as `go` names it in the file's folder; nothing if it is no program.
local function programOf(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local isMain = __TS__ArraySome(
        tasks.linesOf(file),
        function(____, line) return texts.matches(line, "^package%s+main%f[%W]") end
    )
    return isMain and (moduleOf(file) == nil and file or ".") or nil
end
local NO_PROGRAM = "this package is a library, with no program to start"
function ____exports.run(context)
    local program, folder = programOf(context), vim.fs.dirname(context.file)
    if program == nil then
        return NO_PROGRAM
    end
    context.start({
        name = vim.fs.basename(folder),
        folder = folder,
        commands = {{"go", "run", program}}
    })
end
--- It is built in the pane, where an error is a place, and as delve would build it.
function ____exports.debug(context)
    local test, folder = tasks.testAt(context, runner, true), vim.fs.dirname(context.file)
    local target = test and "." or programOf(context)
    if target == nil then
        return NO_PROGRAM .. "; put the cursor in a test"
    end
    local program = vim.fn.tempname() .. (platform.windows and ".exe" or "")
    local ____array_0 = __TS__SparseArrayNew(
        "go",
        unpack(test and ({"test", "-c"}) or ({"build"}))
    )
    __TS__SparseArrayPush(
        ____array_0,
        "-gcflags=all=-N -l",
        "-o",
        program,
        target
    )
    local command = {__TS__SparseArraySpread(____array_0)}
    local name, args = test and test.names[1] or vim.fs.basename(folder), test and ({
        "-test.run",
        filterFor(test.names)
    })
    local function after()
        return context.debug({
            name = name,
            mode = "exec",
            program = program,
            cwd = folder,
            args = args
        })
    end
    context.start({name = "the build", folder = folder, commands = {command}, after = after})
end
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local plain = texts.capture(file, "^(.+)_test%.go$")
    local ____temp_3
    if plain == nil then
        ____temp_3 = tasks.switchTo(
            {string.sub(file, 1, -4) .. "_test.go"},
            "test"
        )
    else
        ____temp_3 = tasks.switchTo({plain .. ".go"}, "source")
    end
    return ____temp_3
end
return ____exports
