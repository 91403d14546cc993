-- Generated from modules/langs/cpp/tasks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local platform = ____api.platform
local tasks = ____api.tasks
local texts = ____api.texts
local ____builds = require("floe.modules.langs.cpp.builds")
local buildableFor = ____builds.buildableFor
local ____programs = require("floe.modules.langs.cpp.programs")
local chooseProgram = ____programs.chooseProgram
local programsOf = ____programs.programsOf
local stemOf = ____programs.stemOf
local ____tests = require("floe.modules.langs.cpp.tests")
local runner = ____tests.runner
local testsFor = ____tests.testsFor
local testsOf = ____tests.testsOf
local HEADERS, SOURCES = {"h", "hpp", "hh", "hxx"}, {
    "c",
    "cpp",
    "cc",
    "cxx",
    "m",
    "mm",
    "cu"
}
local function isHeader(file)
    return __TS__ArrayIncludes(
        HEADERS,
        texts.capture(file, "%.(%w+)$") or ""
    )
end
local function compiler(buffer)
    local ____opt_0 = vim.bo[buffer]
    return (____opt_0 and ____opt_0.filetype) == "c" and "cc" or "c++"
end
function ____exports.build(____bindingPattern0)
    local start
    local file
    local buffer
    buffer = ____bindingPattern0.buffer
    file = ____bindingPattern0.file
    start = ____bindingPattern0.start
    local alone = {
        project = vim.fs.dirname(file),
        commands = {{
            compiler(buffer),
            "-Wall",
            "-fsyntax-only",
            file
        }}
    }
    local ____temp_2 = buildableFor(file) or alone
    local project = ____temp_2.project
    local commands = ____temp_2.commands
    start({name = "the build", folder = project, commands = commands})
end
--- A job that builds, and then hands `use` what is to be started. With `testing`, that is the test at the cursor, if it is one.
local function launching(context, testing, use)
    local ____context_3 = context
    local buffer = ____context_3.buffer
    local file = ____context_3.file
    local project, folder = buildableFor(file), vim.fs.dirname(file)
    local alone = ((vim.fn.tempname() .. "-") .. stemOf(file)) .. (platform.windows and ".exe" or "")
    local compile = {
        compiler(buffer),
        "-g",
        file,
        "-o",
        alone
    }
    if not project and isHeader(file) then
        return "a header is no program, and no build here says which program has it"
    end
    if not project then
        return {
            name = stemOf(file),
            folder = folder,
            commands = {
                compile,
                function() return use({program = alone, cwd = folder}) end
            }
        }
    end
    local ____temp_4
    if testing and project.system == "cmake" then
        ____temp_4 = tasks.testAt(context, runner, true)
    else
        ____temp_4 = nil
    end
    local test = ____temp_4
    local function isAlone()
        return project.system == "make" and not isHeader(file) and #programsOf(project) == 0
    end
    local function last()
        if isAlone() then
            return use({program = alone, cwd = folder})
        end
        local ____temp_5 = test and testsFor(project, file, test)[1] or ({})
        local command = ____temp_5.command
        if command == nil then
            command = {}
        end
        local properties = ____temp_5.properties
        if properties == nil then
            properties = {}
        end
        local ____command_6 = command
        local program = ____command_6[1]
        local args = __TS__ArraySlice(____command_6, 1)
        local ____opt_7 = __TS__ArrayFind(
            properties,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name == "WORKING_DIRECTORY"
            end
        )
        local ____temp_9 = ____opt_7 and ____opt_7.value
        if ____temp_9 == nil then
            ____temp_9 = project.project
        end
        local cwd = ____temp_9
        if program ~= nil and __TS__ArraySome(
            programsOf(project),
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return path == program
            end
        ) then
            return use({program = program, args = args, cwd = cwd})
        end
        local chosen = chooseProgram(project, file)
        return type(chosen) == "string" and chosen or use({program = chosen.path, cwd = project.project})
    end
    local ____project_project_11 = project.project
    local ____array_10 = __TS__SparseArrayNew(unpack(project.commands))
    __TS__SparseArrayPush(
        ____array_10,
        function() return isAlone() and compile or nil end,
        last
    )
    return {
        folder = ____project_project_11,
        commands = {__TS__SparseArraySpread(____array_10)}
    }
end
function ____exports.run(context)
    local job = launching(
        context,
        false,
        function(____bindingPattern0)
            local program
            program = ____bindingPattern0.program
            return {program}
        end
    )
    return type(job) == "string" and job or context.start(job)
end
function ____exports.debug(context)
    local launch
    local job = launching(
        context,
        true,
        function(given)
            launch = given
            local ____ = launch
            return nil
        end
    )
    if type(job) == "string" then
        return job
    end
    context.start(__TS__ObjectAssign(
        {},
        job,
        {after = function() return context.debug(__TS__ObjectAssign(
            {name = vim.fs.basename(launch.program)},
            launch
        )) end}
    ))
end
--- From a header to its source and back, and with neither, to a test and back. clangd knows best; else names tell.
function ____exports.switchFile(____bindingPattern0)
    local file
    local buffer
    buffer = ____bindingPattern0.buffer
    file = ____bindingPattern0.file
    local client = unpack(
        vim.lsp.get_clients({bufnr = buffer, name = "clangd"}),
        1,
        1
    )
    local question = {uri = vim.uri_from_bufnr(buffer)}
    local ____opt_12 = client and client:request_sync("textDocument/switchSourceHeader", question, 3000, buffer)
    local uri = ____opt_12 and ____opt_12.result
    local function named(stem, endings)
        return tasks.counterparts(
            file,
            __TS__ArrayMap(
                endings,
                function(____, ending) return (stem .. ".") .. ending end
            )
        )
    end
    local stem = stemOf(file)
    local tested = texts.capture(stem, "^test[_-](.+)") or texts.capture(stem, "^(.-)[_-]?u?n?i?t?[Tt]ests?$")
    local ways = {
        function() return tested == nil and ({}) or named(tested, SOURCES) end,
        function() return type(uri) == "string" and uri ~= "" and ({vim.uri_to_fname(uri)}) or ({}) end,
        function() return named(
            stem,
            isHeader(file) and SOURCES or HEADERS
        ) end,
        function() return testsOf(file) end
    }
    local found = {}
    for ____, way in ipairs(ways) do
        if #found == 0 then
            found = way()
        end
    end
    return tasks.switchTo(found, "header, source or test", true)
end
return ____exports
