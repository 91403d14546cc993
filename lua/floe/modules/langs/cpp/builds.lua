-- Generated from modules/langs/cpp/builds.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local files = ____api.files
local isTrusted = ____api.isTrusted
local jobs = ____api.jobs
local paths = ____api.paths
local platform = ____api.platform
local projects = ____api.project
local tasks = ____api.tasks
local texts = ____api.texts
local tools = ____api.tools
local DATABASE = "compile_commands.json"
local BUILDS = {"^[._]?build", "^out$", "^cmake%-build%-"}
local function below(folder)
    return __TS__ArrayMap(
        files.list(folder),
        function(____, name) return (folder .. "/") .. name end
    )
end
--- The one with the newest database, in a build folder or two below it, nearest to the file.
local function buildFor(file)
    for ____, project in ipairs(projects.configFolders(file)) do
        if files.exists((project .. "/") .. DATABASE) then
            return {
                project = project,
                folder = vim.fs.dirname(files.realPath((project .. "/") .. DATABASE))
            }
        end
        local tops = __TS__ArrayFilter(
            below(project),
            function(____, path) return __TS__ArraySome(
                BUILDS,
                function(____, name) return texts.matches(
                    vim.fs.basename(path),
                    name
                ) end
            ) end
        )
        local inner = __TS__ArrayFlatMap(
            tops,
            function(____, top) return below(top) end
        )
        local function time(folder)
            local ____opt_0 = vim.uv.fs_stat((folder .. "/") .. DATABASE)
            return ____opt_0 and ____opt_0.mtime.sec or -1
        end
        local deeper = __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                inner,
                function(____, path) return vim.endswith(path, "/build") end
            ),
            function(____, path) return below(path) end
        )
        local ____array_2 = __TS__SparseArrayNew(unpack(tops))
        __TS__SparseArrayPush(
            ____array_2,
            unpack(inner)
        )
        __TS__SparseArrayPush(
            ____array_2,
            unpack(deeper)
        )
        local found = __TS__ArrayFilter(
            {__TS__SparseArraySpread(____array_2)},
            function(____, folder) return time(folder) >= 0 end
        )
        table.sort(
            found,
            function(a, b) return time(a) > time(b) or time(a) == time(b) and a < b end
        )
        if found[1] ~= nil then
            return {project = project, folder = found[1]}
        end
    end
    return nil
end
function ____exports.describe(file)
    local build = buildFor(file)
    return build and (DATABASE .. " is in ") .. paths.short(build.folder) or ("no " .. DATABASE) .. " was found, so clangd guesses the flags"
end
function ____exports.essentials()
    local function root(buffer, found)
        local ____found_5 = found
        local ____opt_3 = buildFor(vim.api.nvim_buf_get_name(buffer))
        return ____found_5(____opt_3 and ____opt_3.project)
    end
    local function begin(parameters, config)
        local ____temp_6
        if type(config.root_dir) == "string" then
            ____temp_6 = buildFor(config.root_dir .. "/file.c")
        else
            ____temp_6 = nil
        end
        local build = ____temp_6
        local usual = not build or build.folder == build.project .. "/build" or files.exists((build.project .. "/") .. DATABASE)
        if not usual and (isTrusted(build.project) or require("floe.modules.langs.cpp.flags").isPlainFolder(build.folder)) then
            parameters.initializationOptions = __TS__ObjectAssign({compilationDatabasePath = build.folder}, config.init_options)
        end
    end
    return {root_dir = root, before_init = begin}
end
--- The command that builds it all, by the files that its generator has left.
local function buildCommand(____bindingPattern0)
    local folder
    local project
    project = ____bindingPattern0.project
    folder = ____bindingPattern0.folder
    if files.exists(folder .. "/CMakeCache.txt") then
        return {{"cmake", "--build", folder}}
    end
    if files.exists(folder .. "/build.ninja") then
        return {{"ninja", "-C", folder}}
    end
    local made = __TS__ArrayFind(
        {folder, project},
        function(____, each) return files.exists(each .. "/Makefile") end
    )
    return made == nil and ({}) or ({{"make", "-C", made}})
end
local function chooseProgram(____bindingPattern0, use)
    local folder
    folder = ____bindingPattern0.folder
    local function isProgram(path)
        return not texts.matches(path, "/CMakeFiles/") and not texts.matches((string.gsub(
            vim.fs.basename(path),
            "%.exe$",
            ""
        )), "%.") and vim.fn.executable(path) == 1
    end
    local programs = __TS__ArrayFilter(
        files.walk(folder, 2),
        function(____, path) return isProgram(path) end
    )
    if #programs == 0 then
        return paths.short(folder) .. " has no program yet; build the project once"
    end
    if #programs == 1 then
        use(programs[1])
    else
        vim.ui.select(
            programs,
            {
                prompt = "Program",
                format_item = function(path) return vim.fs.relpath(folder, path) or path end
            },
            function(path) return path ~= nil and use(path) end
        )
    end
    return nil
end
--- For a file with no project around it.
local function compileAlone(file)
    local program = vim.fn.tempname() .. (platform.windows and ".exe" or "")
    return {{
        vim.bo.filetype == "c" and "cc" or "c++",
        "-g",
        file,
        "-o",
        program
    }, program}
end
function ____exports.run(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.run
    local build = buildFor(file)
    if build then
        return chooseProgram(
            build,
            function(program)
                local ____start_8 = start
                local ____array_7 = __TS__SparseArrayNew(
                    build.project,
                    unpack(buildCommand(build))
                )
                __TS__SparseArrayPush(____array_7, {program})
                return ____start_8(__TS__SparseArraySpread(____array_7))
            end
        )
    end
    local compile, program = unpack(
        compileAlone(file),
        1,
        2
    )
    start(
        vim.fs.dirname(file),
        compile,
        {program}
    )
end
function ____exports.debug(____bindingPattern0)
    local start
    local file
    file = ____bindingPattern0.file
    start = ____bindingPattern0.debug
    local build = buildFor(file)
    if build then
        return chooseProgram(
            build,
            function(program) return start({
                name = vim.fs.basename(program),
                program = program,
                cwd = build.project
            }) end
        )
    end
    local compile, program = unpack(
        compileAlone(file),
        1,
        2
    )
    if not askForTrust("Debugging", file) then
        return
    end
    vim.cmd("silent update")
    local outcome = jobs.run(compile)
    if not outcome.ok then
        return "it does not compile: " .. tools.gist(jobs.reason(outcome))
    end
    start({
        name = vim.fs.basename(file),
        program = program,
        cwd = vim.fs.dirname(file)
    })
end
--- GoogleTest's and Catch2's names for the test above the cursor; else the file's own, as a plain test program has.
local function testAt(____bindingPattern0)
    local file
    local above
    above = ____bindingPattern0.above
    file = ____bindingPattern0.file
    for ____, line in ipairs(above) do
        local suite, name = string.match(line, "^TEST[_FP]*%s*%(%s*([%w_]+)%s*,%s*([%w_]+)")
        local title = texts.capture(line, "^TEST_CASE%s*%(%s*\"(.-)\"")
        if name ~= nil or title ~= nil then
            return title or (tostring(suite) .. ".") .. tostring(name)
        end
    end
    return texts.capture(
        vim.fs.basename(file),
        "^[^.]+"
    ) or ""
end
function ____exports.test(context, one)
    local build = buildFor(context.file)
    if not build then
        return ("no " .. DATABASE) .. " was found, which shows where the tests are built"
    end
    local project = build.project
    local folder = build.folder
    local name = one and ({testAt(context)}) or ({})
    local filter = __TS__ArrayFlatMap(
        name,
        function(____, each) return {"-R", (string.gsub(each, "[^%w_ ]", ".")) .. "$"} end
    )
    if files.exists(folder .. "/CTestTestfile.cmake") then
        local ____context_run_10 = context.run
        local ____array_9 = __TS__SparseArrayNew(
            project,
            unpack(buildCommand(build))
        )
        __TS__SparseArrayPush(
            ____array_9,
            {
                "ctest",
                "--test-dir",
                folder,
                "--output-on-failure",
                "--no-tests=error",
                unpack(filter)
            }
        )
        return ____context_run_10(__TS__SparseArraySpread(____array_9))
    end
    if files.exists(folder .. "/meson-info") then
        return context.run(
            project,
            {
                "meson",
                "test",
                "-C",
                folder,
                unpack(name)
            }
        )
    end
    context.run(project, {"make", "test"})
end
--- clangd knows a header in another folder. Without it, one beside the file is found by its name.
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
    local ____opt_11 = client and client:request_sync(
        "textDocument/switchSourceHeader",
        {uri = vim.uri_from_bufnr(buffer)},
        3000,
        buffer
    )
    local uri = ____opt_11 and ____opt_11.result
    local stem, kind = string.match(file, "^(.+)%.(%w+)$")
    if stem == nil then
        stem = file
    end
    if kind == nil then
        kind = ""
    end
    local kinds = vim.startswith(kind, "h") and ({
        "c",
        "cpp",
        "cc",
        "cxx",
        "m",
        "mm",
        "cu"
    }) or ({"h", "hpp", "hh", "hxx"})
    local known = type(uri) == "string" and ({vim.uri_to_fname(uri)}) or ({})
    local ____tasks_switchTo_16 = tasks.switchTo
    local ____array_15 = __TS__SparseArrayNew(unpack(known))
    __TS__SparseArrayPush(
        ____array_15,
        unpack(__TS__ArrayMap(
            kinds,
            function(____, each) return (stem .. ".") .. each end
        ))
    )
    return ____tasks_switchTo_16(
        {__TS__SparseArraySpread(____array_15)},
        "header or source"
    )
end
return ____exports
