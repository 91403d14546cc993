-- Generated from modules/langs/go/tests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local tasks = ____api.tasks
local texts = ____api.texts
local ____texts_0 = texts
local capture = ____texts_0.capture
local matches = ____texts_0.matches
local matchesAny = ____texts_0.matchesAny
local STATUSES = {PASS = "passed", FAIL = "failed", SKIP = "skipped"}
____exports.moduleOf = function(file) return vim.fs.root(file, "go.mod") end
local function find(lines, file)
    local found = {}
    --- The names of the tests around a line, by their depth in tabs.
    local around = {}
    for line, text in ipairs(vim.endswith(file, "_test.go") and lines or ({})) do
        do
            local name = capture(text, "^func%s+([^%s(]+)%s*%(") or ""
            local tabs, title = string.match(text, "^(\t+)t%.Run%(\"([^\"\\]*)\",")
            if tabs == nil then
                tabs = ""
            end
            if matches(text, "^func") then
                around = matchesAny(name, {"^Test", "^Example", "^Fuzz"}) and name ~= "TestMain" and ({name}) or ({})
            elseif title ~= nil and #around >= #tabs then
                local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(around, 0, #tabs)))
                __TS__SparseArrayPush(____array_1, (string.gsub(title, " ", "_")))
                around = {__TS__SparseArraySpread(____array_1)}
            else
                goto __continue4
            end
            if #around > 0 then
                found[#found + 1] = {names = around, line = line}
            end
        end
        ::__continue4::
    end
    return found
end
local function exactly(names)
    return ("^(" .. table.concat(
        __TS__ArrayMap(
            names,
            function(____, name) return (string.gsub(name, "[%^$.*+?()%[%]{}|\\]", "\\%0")) end
        ),
        "|"
    )) .. ")$"
end
____exports.filterFor = function(names) return table.concat(
    __TS__ArrayMap(
        vim.split(
            table.concat(names, "/"),
            "/"
        ),
        function(____, name) return exactly({name}) end
    ),
    "/"
) end
--- A test's notes are printed as its errors are. Only the source tells them apart.
local function withoutLogs(output, folder)
    local sources = {}
    local function isLog(line)
        local name, number = string.match(line, "^%s+([^:]+%.go):(%d+): ")
        local ____temp_5
        if name == nil then
            ____temp_5 = {}
        else
            local ____sources_2, ____name_3 = sources, name
            if ____sources_2[____name_3] == nil then
                ____sources_2[____name_3] = tasks.linesOf((folder .. "/") .. name)
            end
            ____temp_5 = sources[name]
        end
        local source = ____temp_5
        return matches(
            source[tonumber(number) or 1] or "",
            "^%s*[%w_.]+%.Logf?%("
        )
    end
    return table.concat(
        __TS__ArrayFilter(
            vim.split(output, "\n"),
            function(____, line) return not isLog(line) end
        ),
        "\n"
    )
end
--- Gives the results of one package their files. A test that has failed only through its subtests has no place of its own.
local function settle(results, folder)
    local fileOf, declared = {}, {}
    for ____, name in ipairs(__TS__ArrayFilter(
        files.list(folder),
        function(____, each) return vim.endswith(each, "_test.go") end
    )) do
        for ____, ____value in ipairs(find(
            tasks.linesOf((folder .. "/") .. name),
            name
        )) do
            local names = ____value.names
            local ____temp_6 = {(folder .. "/") .. name, true}
            fileOf[names[1]] = ____temp_6[1]
            declared[table.concat(names, "/")] = ____temp_6[2]
        end
    end
    local parents = {}
    for ____, ____value in ipairs(results) do
        local id = ____value.id
        local status = ____value.status
        local parent = capture(id, "^(.*)/") or ""
        if parents[parent] ~= "failed" then
            parents[parent] = status
        end
    end
    return __TS__ArrayMap(
        results,
        function(____, result)
            local names, output = vim.split(result.id, "/"), result.status == "failed" and withoutLogs(result.output or "", folder) or ""
            local below = parents[result.id]
            local suite = below ~= nil and (result.status ~= "failed" or below == "failed" and not matches(output, "%.go:%d"))
            while #names > 1 and not declared[table.concat(names, "/")] do
                table.remove(names)
            end
            return __TS__ObjectAssign({}, result, {
                names = names,
                suite = suite,
                output = output,
                folder = folder,
                file = fileOf[names[1]]
            })
        end
    )
end
local function read(lines, root)
    local path = __TS__ArrayFlatMap(
        tasks.linesOf(root .. "/go.mod"),
        function(____, line) return capture(line, "^module%s+\"?([^%s\"]+)") or ({}) end
    )[1] or ""
    local all = {}
    local here, byId = {}, {}
    local current
    for ____, line in ipairs(lines) do
        local verdict, ended = string.match(line, "%-%-%- (%u+): (%S+) %(")
        local id = ended or capture(line, "^=== %u+%s+(%S+)")
        local named = capture(line, "^ok%s+(%S+)") or capture(line, "^FAIL\t(%S+)")
        if id ~= nil then
            if not byId[id] then
                local ____here_8 = here
                local ____temp_7 = {id = id, names = {}, status = "failed", output = ""}
                byId[id] = ____temp_7
                ____here_8[#____here_8 + 1] = ____temp_7
            end
            current = byId[id]
            current.status = STATUSES[verdict or ""] or current.status
        elseif named ~= nil then
            vim.list_extend(
                all,
                settle(
                    here,
                    root .. string.sub(named, #path + 1)
                )
            )
            here, byId, current = {}, {}, nil
            local output = table.concat(
                __TS__ArrayFilter(
                    lines,
                    function(____, each) return matches(each, "^%S") end
                ),
                "\n"
            )
            if matches(line, " failed%]$") then
                all[#all + 1] = {id = named, names = {}, status = "failed", output = output}
            end
        elseif current then
            current.output = tostring(current.output) .. line .. "\n"
        end
    end
    return all
end
____exports.runner = {
    find = find,
    testsOf = function(file) return __TS__ArrayFilter(
        {string.sub(file, 1, -4) .. "_test.go"},
        function(____, each) return files.exists(each) end
    ) end,
    job = function(context, ____bindingPattern0)
        local failed
        local test
        local file
        file = ____bindingPattern0.file
        test = ____bindingPattern0.test
        failed = ____bindingPattern0.failed
        local folder = ____exports.moduleOf(context.file)
        if folder == nil then
            return "this file is in no module; go mod init makes one"
        end
        local function packageOf(path)
            return path == folder and "." or "./" .. tostring(vim.fs.relpath(folder, path))
        end
        local whole = not failed or __TS__ArraySome(
            failed,
            function(____, ____bindingPattern0)
                local names
                names = ____bindingPattern0.names
                return #names == 0
            end
        )
        local meant = file == nil and (whole and ({}) or failed) or find(
            tasks.linesOf(file),
            file
        )
        local names = vim.list.unique(__TS__ArrayMap(
            meant,
            function(____, each) return each.names[1] end
        ))
        local filter = test and ____exports.filterFor(test.names) or (#names > 0 and exactly(names) or nil)
        local folders = file == nil and (whole and ({}) or __TS__ArrayMap(
            failed,
            function(____, each) return each.folder or folder end
        )) or ({vim.fs.dirname(file)})
        local packages = #folders == 0 and ({"./..."}) or vim.list.unique(__TS__ArrayMap(
            folders,
            function(____, each) return packageOf(each) end
        ))
        local ____array_9 = __TS__SparseArrayNew(
            "go",
            "test",
            "-v",
            unpack(packages)
        )
        __TS__SparseArrayPush(
            ____array_9,
            unpack(filter == nil and ({}) or ({"-run", filter}))
        )
        local command = {__TS__SparseArraySpread(____array_9)}
        return {
            name = "go test",
            folder = folder,
            commands = {command},
            results = function(lines) return read(lines, folder) end
        }
    end
}
return ____exports
