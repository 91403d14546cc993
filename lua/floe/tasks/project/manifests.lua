-- Generated from src/tasks/project/manifests.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local normal = ____fs.normal
local ____job = require("floe.base.job")
local wait = ____job.wait
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local ____project = require("floe.trust.project")
local manifestFolders = ____project.manifestFolders
local ____task = require("floe.tasks.project.task")
local linesIn = ____task.linesIn
local objectIn = ____task.objectIn
local plainTask = ____task.plainTask
local LOCKS = {["pnpm-lock.yaml"] = "pnpm", ["yarn.lock"] = "yarn", ["bun.lock"] = "bun", ["bun.lockb"] = "bun"}
--- In a monorepo, only the top says which it is.
function ____exports.packageManager(folder)
    for ____, each in ipairs(manifestFolders(folder)) do
        local named = capture(
            table.concat(linesIn(each .. "/package.json")),
            "\"packageManager\"%s*:%s*\"(%a+)@"
        )
        local found = named or LOCKS[__TS__ArrayFind(
            sortedKeys(LOCKS),
            function(____, lock) return exists((each .. "/") .. lock) end
        ) or ""]
        if __TS__ArrayIncludes({"pnpm", "yarn", "bun", "npm"}, found or "") then
            return found
        end
    end
    return "npm"
end
local function npm(folder)
    local names = __TS__ArrayFilter(
        sortedKeys(objectIn(folder .. "/package.json").scripts),
        function(____, name) return matches(name, "^[^-]") end
    )
    local program = #names > 0 and ____exports.packageManager(folder) or ""
    return __TS__ArrayMap(
        names,
        function(____, name) return plainTask("npm", folder, {program, "run", name}, name) end
    )
end
local function cargo(folder)
    if not exists(folder .. "/Cargo.toml") then
        return {}
    end
    local function runs(kind, below)
        return __TS__ArrayMap(
            list((folder .. "/") .. below),
            function(____, name) return {"run", kind, (string.gsub(name, "%.rs$", ""))} end
        )
    end
    local all = {
        {"build"},
        {"test"},
        {"run"},
        {"check"},
        {"clippy"},
        {"build", "--release"}
    }
    local ____array_4 = __TS__SparseArrayNew(unpack(all))
    __TS__SparseArrayPush(
        ____array_4,
        unpack(runs("--bin", "src/bin"))
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(runs("--example", "examples"))
    )
    return __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_4)},
        function(____, args)
            local ____plainTask_3 = plainTask
            local ____folder_1 = folder
            local ____temp_2 = {
                "cargo",
                unpack(args)
            }
            local ____temp_0
            if #args == 1 then
                ____temp_0 = args[1]
            else
                ____temp_0 = nil
            end
            return ____plainTask_3("Cargo", ____folder_1, ____temp_2, ____temp_0)
        end
    )
end
local function go(folder)
    if not exists(folder .. "/go.mod") then
        return {}
    end
    local programs = {
        ".",
        unpack(__TS__ArrayMap(
            list(folder .. "/cmd"),
            function(____, name) return "./cmd/" .. name end
        ))
    }
    local ____array_5 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        {"build", "test", "vet", "generate"},
        function(____, verb) return plainTask("Go", folder, {"go", verb, "./..."}, verb) end
    )))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(__TS__ArrayMap(
            __TS__ArrayFilter(
                programs,
                function(____, each) return exists(((folder .. "/") .. each) .. "/main.go") end
            ),
            function(____, each) return plainTask("Go", folder, {"go", "run", each}) end
        ))
    )
    return {__TS__SparseArraySpread(____array_5)}
end
--- A recipe that needs arguments asks for them.
local function withArguments(task, parameters)
    local function job()
        local given = wait(function(done) return vim.ui.input({prompt = ((task.name .. " ") .. parameters) .. ": "}, done) end)
        local words = vim.split(
            (task.name .. " ") .. tostring(given),
            "%s+",
            {trimempty = true}
        )
        return given == nil and "" or plainTask("just", task.folder, words).job()
    end
    return __TS__ObjectAssign({}, task, {name = (task.name .. " ") .. parameters, job = job})
end
local function just(folder)
    local file = __TS__ArrayFind(
        list(folder),
        function(____, name) return matches(
            string.lower(name),
            "^%.?justfile$"
        ) end
    )
    local lines = file == nil and ({}) or linesIn((folder .. "/") .. file)
    return __TS__ArrayFlatMap(
        lines,
        function(____, line, index)
            local bare = (string.gsub(line, "=%s*([\"']).-%1", "=x"))
            local name, parameters, assigns = string.match(bare, "^@?(%a[%w_-]*)([^:#]*):(=?)")
            if parameters == nil then
                parameters = ""
            end
            if name == nil or assigns == "=" or matches(lines[index] or "", "^%[.*private") then
                return {}
            end
            local needed = __TS__ArrayFilter(
                vim.split(parameters, "%s+", {trimempty = true}),
                function(____, each) return not matches(each, "[=*]") end
            )
            local task = plainTask("just", folder, {"just", name}, name)
            return {#needed > 0 and withArguments(
                task,
                table.concat(needed, " ")
            ) or task}
        end
    )
end
--- Make can list its targets, but runs the Makefile's shell commands to do so.
local function addTargets(file, folder, targets, depth)
    local defining = false
    for ____, line in ipairs(linesIn(file)) do
        do
            defining = (defining or matches(line, "^define%s")) and not matches(line, "^endef")
            local ____temp_6
            if depth > 0 then
                ____temp_6 = capture(line, "^[-s]?include%s+([%w_./-]+)%s*$")
            else
                ____temp_6 = nil
            end
            local included = ____temp_6
            if included ~= nil then
                addTargets(
                    normal(included, folder),
                    folder,
                    targets,
                    depth - 1
                )
            end
            local names, rest = string.match(line, "^([%w_][^:=#]*):+(.*)")
            if rest == nil then
                rest = ""
            end
            if defining or names == nil or matches(names, "%$%(.- ") or matches(rest, "^[^;#]*=") then
                goto __continue30
            end
            for name in string.gmatch(names, "%S+") do
                if not matchesAny(name or "", {"[$%%()]", "%.[oachd]$", "^%-"}) then
                    addOnce(targets, name)
                end
            end
        end
        ::__continue30::
    end
end
local function makefileIn(folder)
    return __TS__ArrayFind(
        __TS__ArrayMap(
            {"GNUmakefile", "makefile", "Makefile"},
            function(____, name) return (folder .. "/") .. name end
        ),
        function(____, file) return exists(file) end
    )
end
local function make(folder)
    local file, targets = makefileIn(folder), {}
    if file == nil or exists(folder .. "/CMakeCache.txt") then
        return {}
    end
    addTargets(file, folder, targets, 2)
    local function kindOf(name)
        return (name == "check" or name == "test") and "test" or nil
    end
    local ____plainTask_10 = plainTask
    local ____folder_8 = folder
    local ____temp_9 = {"make"}
    local ____targets_includes_result_7
    if __TS__ArrayIncludes(targets, "build") then
        ____targets_includes_result_7 = nil
    else
        ____targets_includes_result_7 = "build"
    end
    local byDefault = ____plainTask_10("Make", ____folder_8, ____temp_9, ____targets_includes_result_7)
    return {
        byDefault,
        unpack(__TS__ArrayMap(
            targets,
            function(____, name) return plainTask(
                "Make",
                folder,
                {"make", name},
                kindOf(name) or name
            ) end
        ))
    }
end
____exports.byLanguage = function(folder)
    local ____array_11 = __TS__SparseArrayNew(unpack(npm(folder)))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(cargo(folder))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(go(folder))
    )
    return {__TS__SparseArraySpread(____array_11)}
end
____exports.byRecipe = function(folder)
    local ____array_12 = __TS__SparseArrayNew(unpack(just(folder)))
    __TS__SparseArrayPush(
        ____array_12,
        unpack(make(folder))
    )
    return {__TS__SparseArraySpread(____array_12)}
end
return ____exports
