-- Generated from modules/langs/typescript/tests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local limits = ____api.limits
local project = ____api.project
local tasks = ____api.tasks
local texts = ____api.texts
local ____reports = require("floe.modules.langs.typescript.reports")
local readDeno = ____reports.readDeno
local readJest = ____reports.readJest
local readNode = ____reports.readNode
local NODE_REPORTER = ____reports.NODE_REPORTER
local ____runtime = require("floe.modules.langs.typescript.runtime")
local isDeno = ____runtime.isDeno
local node = ____runtime.node
local packageOf = ____runtime.packageOf
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
local matchesAny = ____texts_0.matchesAny
local ENDINGS = {
    "ts",
    "tsx",
    "js",
    "jsx",
    "mts",
    "mjs",
    "cts",
    "cjs"
}
local CALLS = {
    describe = "suite",
    suite = "suite",
    it = "test",
    test = "test",
    Deno = "test"
}
local function hasTestName(file)
    return matchesAny(file, {"[._-]test%.%a+$", "%.spec%.%a+$", "/test%.%a+$"})
end
local function isAmongTests(file)
    return matches(
        vim.fs.relpath(
            packageOf(file),
            file
        ) or file,
        "%f[%w_]_?_?tests?_?_?/"
    )
end
--- What a table or a template fills in becomes `*`. A title that is no string is all that.
local function titleIn(call, each)
    local rest = each and (capture(call, "^%b()%s*(%(.*)") or capture(call, "^`.-`%s*(%(.*)") or "") or call
    local masked = (string.gsub(
        rest,
        "\\.",
        function(pair) return "\\" .. string.format(
            "%03d",
            string.byte(pair, 2)
        ) end
    ))
    local quote, title = string.match(masked, "^%(%s*([\"'`])(.-)%1%s*[,)]")
    local text = (string.gsub(
        title or "*",
        "\\(%d%d%d)",
        function(code) return string.char(tonumber(code) or 63) end
    ))
    if quote == "`" then
        text = (string.gsub(text, "%$%b{}", "*"))
    end
    return each and (string.gsub((string.gsub(text, "%%[%a#]", "*")), "%$[%w_.]+", "*")) or text
end
local function find(lines)
    local found, around = {}, {}
    for line, text in ipairs(lines) do
        do
            local indent, name, more, at = string.match(text, "^(%s*)(%a+)([%w.]*)()[(`]")
            if indent == nil then
                indent = ""
            end
            if name == nil then
                name = ""
            end
            if more == nil then
                more = ""
            end
            local ____temp_1
            if name == "Deno" and not vim.startswith(more, ".test") then
                ____temp_1 = nil
            else
                ____temp_1 = CALLS[name]
            end
            local kind = ____temp_1
            if matches(text, "^%s*}") then
                while true do
                    local ____opt_2 = around[#around]
                    if not ((____opt_2 and ____opt_2.depth or -1) >= #(capture(text, "^%s*") or "")) then
                        break
                    end
                    table.remove(around)
                end
            end
            if kind == nil or matchesAny(more, {"^%.before", "^%.after", "^%.use", "^%.extend"}) then
                goto __continue9
            end
            while true do
                local ____opt_4 = around[#around]
                if not ((____opt_4 and ____opt_4.depth or -1) >= #indent) then
                    break
                end
                table.remove(around)
            end
            local call = table.concat(
                {
                    string.sub(
                        text,
                        tonumber(at) or 1
                    ),
                    unpack(__TS__ArraySlice(lines, line, line + 60))
                },
                "\n"
            )
            local title = titleIn(
                call,
                matchesAny(more, {"each$", "for$", "If$"})
            )
            local ____found_7 = found
            local ____array_6 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
                around,
                function(____, each) return each.title end
            )))
            __TS__SparseArrayPush(____array_6, title)
            ____found_7[#____found_7 + 1] = {
                names = {__TS__SparseArraySpread(____array_6)},
                line = line,
                suite = kind == "suite"
            }
            around[#around + 1] = {depth = #indent, title = title}
        end
        ::__continue9::
    end
    return found
end
--- By what the file imports, and else by the nearest package that names one.
local function kindOf(file)
    if isDeno(file) then
        return "deno"
    end
    local text = table.concat(
        tasks.linesOf(file),
        "\n"
    )
    if matches(text, "[\"']node:test[\"']") then
        return "node"
    end
    if matches(text, "[\"']vitest[\"']") then
        return "vitest"
    end
    if matches(text, "[\"']@jest/globals[\"']") then
        return "jest"
    end
    for ____, folder in ipairs(project.configFolders(file)) do
        local known = (((files.read(folder .. "/package.json", limits.lua.bytes)) or "") .. " ") .. table.concat(
            files.list(folder),
            " "
        )
        if matches(known, "[\" ]vitest[\".]") then
            return "vitest"
        end
        if matches(known, "[\" ]jest[\".]") then
            return "jest"
        end
    end
    return "node"
end
local function patternOf(title)
    return (string.gsub((string.gsub(title, "[%^$.+?()%[%]{}|\\/]", "\\%0")), "%*", ".*"))
end
--- Vitest and Jest match a test's title with those of its suites before it. The others match each title alone.
local function filterOf(kind, wanted)
    if #wanted == 0 then
        return {}
    end
    local joined = kind == "vitest" or kind == "jest"
    local patterns = __TS__ArrayMap(
        wanted,
        function(____, ____bindingPattern0)
            local suite
            local names
            names = ____bindingPattern0.names
            suite = ____bindingPattern0.suite
            local titles = __TS__ArrayMap(
                names,
                function(____, name) return patternOf(name) end
            )
            if not joined then
                return ("^" .. tostring(titles[(kind == "deno" and 0 or #titles - 1) + 1])) .. "$"
            end
            return ("(^| )" .. table.concat(titles, " (> )?")) .. (suite and " " or "$")
        end
    )
    local all = table.concat(
        vim.list.unique(patterns),
        "|"
    )
    return {joined and "--testNamePattern=" .. all or (kind == "deno" and ("--filter=/" .. all) .. "/" or "--test-name-pattern=" .. all)}
end
--- Node before version 22 finds no TypeScript tests by itself.
local function nodeTests(from)
    local typed = node(from) == "tsx" and tasks.filesLike(from, "[._-]test%.[cm]?[jt]sx?$") or ({})
    return __TS__ArrayFilter(
        typed,
        function(____, each) return files.isInside(
            packageOf(from),
            each
        ) end
    )
end
--- `optionsFor` gives further options for the runner that is chosen.
function ____exports.testCommand(from, selection, optionsFor)
    local ____selection_8 = selection
    local file = ____selection_8.file
    local test = ____selection_8.test
    local failed = ____selection_8.failed
    if failed == nil then
        failed = {}
    end
    local paths = file == nil and vim.list.unique(__TS__ArrayFlatMap(
        failed,
        function(____, each) return each.file or ({}) end
    )) or ({file})
    local kind = kindOf(paths[1] or from)
    local filter = filterOf(
        kind,
        test and ({test}) or (__TS__ArraySome(
            failed,
            function(____, ____bindingPattern0)
                local names
                names = ____bindingPattern0.names
                return #names == 0
            end
        ) and ({}) or failed)
    )
    local ____array_9 = __TS__SparseArrayNew(unpack(filter))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(optionsFor(kind))
    )
    local options = {__TS__SparseArraySpread(____array_9)}
    if kind == "deno" then
        local ____array_10 = __TS__SparseArrayNew(
            "deno",
            "test",
            unpack(options)
        )
        __TS__SparseArrayPush(
            ____array_10,
            unpack(paths)
        )
        return {__TS__SparseArraySpread(____array_10)}
    end
    if kind == "vitest" then
        local ____array_11 = __TS__SparseArrayNew(
            "vitest",
            "run",
            unpack(paths)
        )
        __TS__SparseArrayPush(
            ____array_11,
            unpack(options)
        )
        return {__TS__SparseArraySpread(____array_11)}
    end
    if kind == "jest" then
        local ____array_12 = __TS__SparseArrayNew(
            "jest",
            unpack(#paths > 0 and ({"--runTestsByPath"}) or ({}))
        )
        __TS__SparseArrayPush(
            ____array_12,
            unpack(paths)
        )
        __TS__SparseArrayPush(
            ____array_12,
            unpack(options)
        )
        return {__TS__SparseArraySpread(____array_12)}
    end
    local ____array_13 = __TS__SparseArrayNew(
        node(paths[1] or from),
        "--test",
        unpack(options)
    )
    __TS__SparseArrayPush(
        ____array_13,
        unpack(#paths > 0 and paths or nodeTests(from))
    )
    return {__TS__SparseArraySpread(____array_13)}
end
local function testsOf(file)
    local own = capture(
        vim.fs.basename(file),
        "^(.+)%.%w+$"
    ) or ""
    local stems = own == "index" and ({
        own,
        vim.fs.basename(vim.fs.dirname(file))
    }) or ({own})
    local names = __TS__ArrayFlatMap(
        stems,
        function(____, stem) return __TS__ArrayFlatMap(
            ENDINGS,
            function(____, ending) return __TS__ArrayMap(
                {
                    ".test",
                    ".spec",
                    "_test",
                    "-test",
                    ""
                },
                function(____, mark) return ((stem .. mark) .. ".") .. ending end
            ) end
        ) end
    )
    return tasks.counterparts(
        file,
        names,
        function(path) return hasTestName(path) or isAmongTests(path) end
    )
end
____exports.runner = {
    find = find,
    testsOf = function(file) return hasTestName(file) and ({}) or testsOf(file) end,
    job = function(____bindingPattern0, selection)
        local from
        from = ____bindingPattern0.file
        local ____selection_14 = selection
        local file = ____selection_14.file
        if file ~= nil and not hasTestName(file) and not isAmongTests(file) and #find(tasks.linesOf(file)) == 0 then
            return "this file has no test, and no test file"
        end
        local report, take = tasks.reportFile()
        local folder = packageOf(file or from)
        local name = "node"
        local function reporting(kind)
            name = kind
            if kind == "deno" then
                return {"--junit-path=" .. report}
            end
            if kind == "jest" then
                return {"--json", "--outputFile=" .. report}
            end
            if kind == "vitest" then
                return {"--reporter=default", "--reporter=json", "--outputFile.json=" .. report}
            end
            files.tryWrite(report .. ".mjs", NODE_REPORTER)
            local function pair(reporter, to)
                return {"--test-reporter=" .. reporter, "--test-reporter-destination=" .. to}
            end
            local ____array_15 = __TS__SparseArrayNew(unpack(pair("spec", "stdout")))
            __TS__SparseArrayPush(
                ____array_15,
                unpack(pair(
                    vim.uri_from_fname(report .. ".mjs"),
                    report
                ))
            )
            return {__TS__SparseArraySpread(____array_15)}
        end
        local command = ____exports.testCommand(from, selection, reporting)
        local read = ({deno = readDeno, node = readNode, jest = readJest, vitest = readJest})[name]
        return {
            name = name,
            folder = folder,
            commands = {command},
            results = function(lines) return read(
                take(),
                lines,
                folder
            ) end
        }
    end
}
function ____exports.switchFile(____bindingPattern0)
    local file
    file = ____bindingPattern0.file
    if not hasTestName(file) and not isAmongTests(file) then
        return tasks.switchTo(
            testsOf(file),
            "test",
            true
        )
    end
    local own = capture(
        vim.fs.basename(file),
        "^(.+)%.%w+$"
    ) or ""
    local stem = capture(own, "^(.+)[._-]test$") or capture(own, "^(.+)%.spec$") or own
    local function named(name)
        local ____array_16 = __TS__SparseArrayNew(unpack(ENDINGS))
        __TS__SparseArrayPush(____array_16, "vue", "svelte")
        return __TS__ArrayMap(
            {__TS__SparseArraySpread(____array_16)},
            function(____, ending) return (name .. ".") .. ending end
        )
    end
    local function isSource(path)
        return not isAmongTests(path) and not matches(path, "/dist/")
    end
    local plain = tasks.counterparts(
        file,
        named(stem),
        isSource
    )
    local function isItsIndex(path)
        return isSource(path) and vim.fs.basename(vim.fs.dirname(path)) == stem
    end
    return tasks.switchTo(
        #plain > 0 and plain or tasks.counterparts(
            file,
            named("index"),
            isItsIndex
        ),
        "source",
        true
    )
end
return ____exports
