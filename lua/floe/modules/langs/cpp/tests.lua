-- Generated from modules/langs/cpp/tests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local tasks = ____api.tasks
local texts = ____api.texts
local tools = ____api.tools
local ____builds = require("floe.modules.langs.cpp.builds")
local buildableFor = ____builds.buildableFor
local ____programs = require("floe.modules.langs.cpp.programs")
local programsOf = ____programs.programsOf
local programsWith = ____programs.programsWith
local stemOf = ____programs.stemOf
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
--- GoogleTest's, Catch2's and doctest's; in a file with none, its `main`.
function ____exports.find(lines)
    local found, mains = {}, {}
    for line, text in ipairs(lines) do
        local many, suite, name = string.match(text, "^%s*TEST_?([FP]?)%s*%(%s*([%w_]+)%s*,%s*([%w_]+)")
        if many == nil then
            many = ""
        end
        local ____temp_1
        if name == nil then
            ____temp_1 = capture(text, "^%s*TEST_CASE%s*%(%s*\"(.-)\"")
        else
            ____temp_1 = (tostring(suite) .. ".") .. name
        end
        local title = ____temp_1
        if title ~= nil then
            found[#found + 1] = {names = {many == "P" and ("*/" .. title) .. "/*" or title}, line = line}
        elseif matches(text, "^%a*%s*main%s*%(") or matches(text, "^int .- main%s*%(") then
            mains[#mains + 1] = {names = {"main"}, line = line}
        end
    end
    return #found > 0 and found or mains
end
local function isNamed(name, declared)
    return matches(name, ("%f[^%z.: ]" .. (string.gsub(
        vim.pesc(declared),
        "%%%*",
        ".*"
    ))) .. "$")
end
local function registered(build)
    local ctest = tools.find("ctest", build.project) or "ctest"
    local readable, all = pcall(
        vim.json.decode,
        jobs.run({ctest, "--show-only=json-v1"}, {cwd = build.folder}).stdout
    )
    local ____readable_2
    if readable then
        ____readable_2 = all.tests
    else
        ____readable_2 = nil
    end
    return ____readable_2 or ({})
end
--- By their names, and else those that run a program with the file in it. It waits, and needs the build to be done.
function ____exports.testsFor(build, file, test)
    local all = registered(build)
    local declared = test and ({test}) or ____exports.find(tasks.linesOf(file))
    local named = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArraySome(
                declared,
                function(____, ____bindingPattern0)
                    local names
                    names = ____bindingPattern0.names
                    return names[1] ~= "main" and isNamed(name, names[1] or "")
                end
            )
        end
    )
    if #named > 0 then
        return named
    end
    local programs = __TS__ArrayMap(
        programsWith(
            programsOf(build),
            file
        ),
        function(____, ____bindingPattern0)
            local path
            path = ____bindingPattern0.path
            return files.realPath(path)
        end
    )
    local running = __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local command
            command = ____bindingPattern0.command
            if command == nil then
                command = {}
            end
            return __TS__ArraySome(
                command,
                function(____, word) return __TS__ArrayIncludes(
                    programs,
                    files.realPath(word) or ""
                ) end
            )
        end
    )
    return #running > 0 and running or __TS__ArrayFilter(
        all,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return vim.endswith(
                name,
                stemOf(file)
            )
        end
    )
end
--- Where a test is written: under its own name in a source of its program, or else as that program's `main`.
local function placing(build, all)
    local programs, known = {}, {}
    for ____, ____value in ipairs(programsOf(build)) do
        local path = ____value.path
        local sources = ____value.sources
        programs[files.realPath(path) or path] = sources
    end
    return function(name)
        local ____opt_3 = __TS__ArrayFind(
            all,
            function(____, each) return each.name == name end
        )
        local words = ____opt_3 and ____opt_3.command or ({})
        local sources = __TS__ArrayFlatMap(
            words,
            function(____, word) return programs[files.realPath(word) or ""] or ({}) end
        )
        local function having(test)
            return __TS__ArrayFind(
                sources,
                function(____, each)
                    local ____known_5, ____each_6 = known, each
                    if ____known_5[____each_6] == nil then
                        ____known_5[____each_6] = ____exports.find(tasks.linesOf(each))
                    end
                    return __TS__ArraySome(
                        known[each],
                        function(____, ____bindingPattern0)
                            local names
                            names = ____bindingPattern0.names
                            return test(names[1] or "")
                        end
                    )
                end
            )
        end
        local file = having(function(declared) return declared ~= "main" and isNamed(name, declared) end)
        return file == nil and ({
            file = having(function(declared) return declared == "main" end),
            names = {"main"}
        }) or ({file = file, names = {name}})
    end
end
local function read(lines, place, folder)
    local results = {}
    local current
    for ____, line in ipairs(lines) do
        local id, verdict = string.match(line, "^%s*%d+/%d+ Test%s+#%d+: (.-) %.*%s*[* ][* ][* ](%a.-)%s+[%d.]+ sec")
        if verdict == nil then
            verdict = ""
        end
        local crashed, cause = string.match(line, "^%s*%d+/%d+ Test%s+#%d+: (.-) %.+(%a.-)%s+[%d.]+ sec")
        local name = crashed or id
        if name ~= nil then
            local status = verdict == "Passed" and "passed" or ((matches(verdict, "^Skipped") or matches(verdict, "Disabled")) and "skipped" or "failed")
            current = __TS__ObjectAssign(
                {id = name, status = status, folder = folder, output = ""},
                place(name)
            )
            results[#results + 1] = current
            current.output = ((name .. ": ") .. (string.gsub(cause or verdict, "%*%*%*.*", ""))) .. "\n"
        elseif matches(line, "^%s+Start%s+%d+: ") or matches(line, "^%d+%% tests passed") then
            current = nil
        elseif current then
            current.output = tostring(current.output) .. line .. "\n"
        end
    end
    return results
end
local function byCtest(build, ____bindingPattern0)
    local failed
    local test
    local file
    file = ____bindingPattern0.file
    test = ____bindingPattern0.test
    failed = ____bindingPattern0.failed
    local place
    local function command()
        local ____opt_8 = failed
        local chosen = ____opt_8 and __TS__ArrayMap(
            failed,
            function(____, ____bindingPattern0)
                local id
                id = ____bindingPattern0.id
                return id
            end
        ) or (file == nil and ({}) or __TS__ArrayMap(
            ____exports.testsFor(build, file, test),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ))
        if file ~= nil and #chosen == 0 then
            return "CTest has no test that runs this file"
        end
        place = placing(
            build,
            registered(build)
        )
        local names = __TS__ArrayMap(
            chosen,
            function(____, name) return (string.gsub(name, "[%^$.*+?()%[%]|\\]", "\\%0")) end
        )
        local filter = #names > 0 and ({
            "-R",
            ("^(" .. table.concat(names, "|")) .. ")$"
        }) or ({})
        local env = test and matches(test.names[1] or "", "^%S+%.%S+$") and ({GTEST_FILTER = test.names[1]}) or nil
        local ____array_10 = __TS__SparseArrayNew(
            "ctest",
            unpack(filter)
        )
        __TS__SparseArrayPush(
            ____array_10,
            "--test-dir",
            build.folder,
            "--output-on-failure",
            "--no-tests=error"
        )
        return {
            command = {__TS__SparseArraySpread(____array_10)},
            env = env
        }
    end
    local function results(lines)
        return read(lines, place, build.folder)
    end
    local ____build_project_12 = build.project
    local ____array_11 = __TS__SparseArrayNew(unpack(build.commands))
    __TS__SparseArrayPush(____array_11, command)
    return {
        name = "ctest",
        folder = ____build_project_12,
        commands = {__TS__SparseArraySpread(____array_11)},
        results = results
    }
end
function ____exports.testsOf(file)
    local stem = stemOf(file)
    local stems = {
        "test_" .. stem,
        stem .. "_test",
        stem .. "_tests",
        stem .. "_unittest",
        "test-" .. stem,
        stem .. "-test",
        stem .. "Test"
    }
    return tasks.counterparts(
        file,
        __TS__ArrayFlatMap(
            stems,
            function(____, each) return __TS__ArrayMap(
                {"c", "cc", "cpp", "cxx"},
                function(____, ending) return (each .. ".") .. ending end
            ) end
        )
    )
end
____exports.runner = {
    find = ____exports.find,
    testsOf = ____exports.testsOf,
    job = function(____bindingPattern0, selection)
        local file
        file = ____bindingPattern0.file
        local build = buildableFor(file)
        if not build then
            return "this file has no CMakeLists.txt, Makefile or build folder that says how it is tested"
        end
        if build.system == "cmake" then
            return byCtest(build, selection)
        end
        local folder = build.project
        local system = build.system
        local ____opt_13 = selection.test
        local name = ____opt_13 and ____opt_13.names[1]
        local one = name == nil and ({}) or ({name == "main" and stemOf(file) or name})
        if system == "meson" then
            return {
                name = "meson test",
                folder = folder,
                commands = {{
                    "meson",
                    "test",
                    "-C",
                    build.folder,
                    unpack(one)
                }}
            }
        end
        local target = __TS__ArraySome(
            tasks.linesOf(folder .. "/Makefile"),
            function(____, line) return matches(line, "^check%s*:") end
        ) and "check" or "test"
        return {name = (system .. " ") .. target, folder = system == "make" and folder or build.folder, commands = {{system, target}}}
    end
}
return ____exports
