-- Generated from modules/langs/python/tests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local project = ____api.project
local tasks = ____api.tasks
local texts = ____api.texts
local ____environments = require("floe.modules.langs.python.environments")
local interpreter = ____environments.interpreter
local sitePackages = ____environments.sitePackages
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
local matchesAny = ____texts_0.matchesAny
____exports.rootOf = function(file) return vim.fs.root(file, {{
    "pyproject.toml",
    "setup.py",
    "setup.cfg",
    "pytest.ini",
    "tox.ini"
}}) or project.root(file) or vim.fs.dirname(file) end
local function isTestFile(file)
    return matchesAny(file, {"/test[^/]*%.py$", "_tests?%.py$"})
end
local function moduleOf(path)
    return (string.gsub(
        string.sub(path, 1, -4),
        "[/\\]",
        "."
    ))
end
local function find(lines, file)
    local found, around = {}, {}
    if not isTestFile(file) and not __TS__ArraySome(
        lines,
        function(____, line) return matchesAny(line, {"TestCase", "^import pytest", "^def test_"}) end
    ) then
        return {}
    end
    for line, text in ipairs(lines) do
        do
            local indent, word, name = string.match((string.gsub(text, "async def", "def")), "^(%s*)(%a+)%s+([^%s(:[]+)")
            if indent == nil then
                indent = ""
            end
            if name == nil then
                name = ""
            end
            if word ~= "def" and word ~= "class" then
                goto __continue8
            end
            while true do
                local ____opt_1 = around[#around]
                if not ((____opt_1 and ____opt_1.depth or -1) >= #indent) then
                    break
                end
                table.remove(around)
            end
            local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                around,
                function(____, each) return each.name end
            )))
            __TS__SparseArrayPush(____array_3, name)
            local names, suite = {__TS__SparseArraySpread(____array_3)}, word == "class"
            local ____suite_4
            if suite then
                ____suite_4 = matchesAny(text, {"^%s*class Test", "%(.*Test"})
            else
                ____suite_4 = vim.startswith(name, "test")
            end
            local isTest = ____suite_4
            if isTest and __TS__ArrayEvery(
                around,
                function(____, ____bindingPattern0)
                    local isClass
                    isClass = ____bindingPattern0.isClass
                    return isClass
                end
            ) then
                found[#found + 1] = {names = names, line = line, suite = suite}
            end
            around[#around + 1] = {depth = #indent, name = name, isClass = suite}
        end
        ::__continue8::
    end
    return found
end
local function testFiles(file)
    return __TS__ArrayFilter(
        tasks.filesLike(file, "^test.*%.py$"),
        function(____, each) return files.isInside(
            ____exports.rootOf(file),
            each
        ) end
    )
end
local function usesPytest(from, ____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local root, environment = ____exports.rootOf(from), vim.fs.dirname(vim.fs.dirname(interpreter(from)))
    if __TS__ArraySome(
        sitePackages(environment),
        function(____, folder) return files.exists(folder .. "/pytest") end
    ) then
        return true
    end
    local function has(path, pattern)
        return __TS__ArraySome(
            tasks.linesOf(path),
            function(____, line) return matches(line, pattern) end
        )
    end
    if files.exists(root .. "/pytest.ini") or has(root .. "/pyproject.toml", "^%[tool%.pytest") then
        return true
    end
    local sample = file == nil and __TS__ArraySlice(
        testFiles(from),
        0,
        20
    ) or ({file})
    return not __TS__ArraySome(
        sample,
        function(____, each) return has(each, "TestCase") end
    ) or __TS__ArraySome(
        sample,
        function(____, each) return has(each, "^import pytest") end
    )
end
--- The module to run, and its arguments.
function ____exports.testArguments(from, selection)
    local ____selection_5 = selection
    local file = ____selection_5.file
    local test = ____selection_5.test
    local failed = ____selection_5.failed
    local ____vim_list_unique_8 = vim.list.unique
    local ____opt_6 = failed
    local ids, names = ____vim_list_unique_8(____opt_6 and __TS__ArrayMap(
        failed,
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            return id
        end
    ) or ({})), test and test.names or ({})
    local function relative(path)
        return vim.fs.relpath(
            ____exports.rootOf(from),
            path
        ) or path
    end
    local ____usesPytest_17 = usesPytest
    local ____from_16 = from
    local ____file_15 = file
    if ____file_15 == nil then
        local ____opt_11 = failed and failed[1]
        ____file_15 = ____opt_11 and ____opt_11.file
    end
    if ____usesPytest_17(____from_16, {file = ____file_15}) then
        return {
            "pytest",
            unpack(file == nil and ids or ({table.concat(
                {
                    relative(file),
                    unpack(names)
                },
                "::"
            )}))
        }
    end
    local wanted = file == nil and testFiles(from) or ({file})
    return {
        "unittest",
        "-v",
        unpack(failed and ids or __TS__ArrayMap(
            wanted,
            function(____, each) return table.concat(
                {
                    moduleOf(relative(each)),
                    unpack(names)
                },
                "."
            ) end
        ))
    }
end
--- Splits a dotted name into a module's file and the names in it.
local function locate(dotted, folders)
    local parts = vim.split(dotted, ".", {plain = true})
    do
        local length = #parts
        while length > 0 do
            local path = table.concat(
                __TS__ArraySlice(parts, 0, length),
                "/"
            ) .. ".py"
            local folder = __TS__ArrayFind(
                folders,
                function(____, each) return files.exists((each .. "/") .. path) end
            )
            if folder ~= nil then
                return {
                    file = (folder .. "/") .. path,
                    names = __TS__ArraySlice(parts, length)
                }
            end
            length = length - 1
        end
    end
    return {names = {}}
end
local function readPytest(xml, folders)
    return __TS__ArrayMap(
        tasks.readJunit(xml),
        function(____, ____bindingPattern0)
            local output
            local status
            local written
            local classname
            local name
            name = ____bindingPattern0.name
            classname = ____bindingPattern0.classname
            written = ____bindingPattern0.file
            if written == nil then
                written = ""
            end
            status = ____bindingPattern0.status
            output = ____bindingPattern0.output
            local whole = classname == ""
            local own = vim.startswith(
                classname .. ".",
                moduleOf(written) .. "."
            )
            local ____temp_18
            if own or whole then
                ____temp_18 = __TS__ArrayFind(
                    __TS__ArrayMap(
                        folders,
                        function(____, each) return (each .. "/") .. written end
                    ),
                    function(____, each) return files.exists(each) end
                )
            else
                ____temp_18 = nil
            end
            local direct = ____temp_18
            local ____temp_19 = direct == nil and locate(whole and name or classname, folders) or ({
                file = direct,
                names = vim.split(
                    string.sub(
                        classname,
                        #moduleOf(written) + 1
                    ),
                    "%.",
                    {trimempty = true}
                )
            })
            local file = ____temp_19.file
            local classes = ____temp_19.names
            local ____table_concat_23 = table.concat
            local ____temp_22 = file or classname
            local ____whole_21
            if whole then
                ____whole_21 = {}
            else
                local ____array_20 = __TS__SparseArrayNew(unpack(classes))
                __TS__SparseArrayPush(____array_20, name)
                ____whole_21 = {__TS__SparseArraySpread(____array_20)}
            end
            local id = ____table_concat_23(
                {
                    ____temp_22,
                    unpack(____whole_21)
                },
                "::"
            )
            local message = capture(output or "", "\nE%s+(fixture '[^\n]*)")
            local ____id_26 = id
            local ____file_27 = file
            local ____status_28 = status
            local ____output_29 = output
            local ____message_30 = message
            local ____whole_25
            if whole then
                ____whole_25 = {}
            else
                local ____array_24 = __TS__SparseArrayNew(unpack(classes))
                __TS__SparseArrayPush(
                    ____array_24,
                    capture(name, "^[^[]*") or name
                )
                ____whole_25 = {__TS__SparseArraySpread(____array_24)}
            end
            return {
                id = ____id_26,
                file = ____file_27,
                status = ____status_28,
                output = ____output_29,
                message = ____message_30,
                names = ____whole_25
            }
        end
    )
end
--- What a test prints comes between its name and its verdict, so a test has passed unless the summary has it.
local function readUnittest(lines, root)
    local results, byId = {}, {}
    local current, failing = nil, false
    for ____, line in ipairs(lines) do
        local failure = capture(line, "^FAIL: (.*)") or capture(line, "^ERROR: (.*)") or capture(line, "^UNEXPECTED SUCCESS: (.*)")
        local name, owner = string.match(failure or line, "^([^%s(]+) %(([^%s()]+)%)")
        if name ~= nil and (failure ~= nil or not failing) then
            local broken = vim.startswith(owner or "", "unittest.loader.") or matchesAny(name, {"^setUp", "^tearDown"})
            local dotted = (vim.endswith(owner or "", "." .. name) or matches(name, "^setUp")) and owner or (tostring(owner) .. ".") .. name
            local ____locate_result_31 = locate(dotted, {root})
            local file = ____locate_result_31.file
            local names = ____locate_result_31.names
            local id = file == nil and name or dotted
            if not byId[id] then
                local ____results_33 = results
                local ____temp_32 = {
                    id = id,
                    file = file,
                    names = broken and ({}) or names,
                    status = "passed",
                    output = ""
                }
                byId[id] = ____temp_32
                ____results_33[#____results_33 + 1] = ____temp_32
            end
            current, failing = byId[id], failure ~= nil
            if failing then
                byId[id].status = "failed"
            end
        end
        if current and failing then
            current.output = tostring(current.output) .. line .. "\n"
        elseif current and matches(line, "%.%.%. skipped ") then
            current.status = "skipped"
        end
    end
    return __TS__ArraySome(
        lines,
        function(____, line) return matches(line, "^Ran %d+ test") end
    ) and results or ({})
end
local function testsOf(file)
    local own = string.sub(
        vim.fs.basename(file),
        1,
        -4
    )
    local stem = (string.gsub(
        own == "__init__" and vim.fs.basename(vim.fs.dirname(file)) or own,
        "^_+",
        ""
    ))
    return tasks.counterparts(file, {("test_" .. stem) .. ".py", stem .. "_test.py", ("test_" .. own) .. ".py", stem .. "_tests.py"})
end
____exports.runner = {
    find = find,
    testsOf = function(file) return isTestFile(file) and ({}) or testsOf(file) end,
    job = function(____bindingPattern0, selection)
        local file
        file = ____bindingPattern0.file
        local folder, args = ____exports.rootOf(file), ____exports.testArguments(file, selection)
        if selection.file ~= nil and not isTestFile(selection.file) and #find(
            tasks.linesOf(selection.file),
            file
        ) == 0 then
            return "this file has no test, and no test file"
        end
        local command = {
            interpreter(file),
            "-m",
            unpack(args)
        }
        if args[1] == "unittest" then
            return {
                name = "unittest",
                folder = folder,
                commands = {command},
                results = function(lines) return readUnittest(lines, folder) end
            }
        end
        local report, take = tasks.reportFile()
        local folders = {
            folder,
            unpack(project.configFolders(selection.file or file))
        }
        __TS__ArrayPush(
            command,
            "--tb=short",
            "-o",
            "junit_family=xunit1",
            "--junitxml=" .. report
        )
        return {
            name = "pytest",
            folder = folder,
            commands = {command},
            results = function() return readPytest(
                take(),
                folders
            ) end
        }
    end
}
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    local name = vim.fs.basename(file)
    local stem = capture(name, "^test_(.+)%.py$") or capture(name, "^(.+)_tests?%.py$")
    if stem == nil then
        return tasks.switchTo(
            testsOf(file),
            "test",
            true
        )
    end
    local modules = tasks.counterparts(file, {stem .. ".py", ("_" .. stem) .. ".py"})
    local function isPackage(path)
        return vim.endswith(path, ("/" .. stem) .. "/__init__.py")
    end
    return tasks.switchTo(
        #modules > 0 and modules or tasks.counterparts(file, {"__init__.py"}, isPackage),
        "source",
        true
    )
end
return ____exports
