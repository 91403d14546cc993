-- Generated from src/tasks/project/cmake.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local normal = ____fs.normal
local tryWrite = ____fs.tryWrite
local ____table = require("floe.base.table")
local findLast = ____table.findLast
local toList = ____table.toList
local ____text = require("floe.base.text")
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local ____project = require("floe.trust.project")
local manifestFolders = ____project.manifestFolders
local ____task = require("floe.tasks.project.task")
local linesIn = ____task.linesIn
local objectIn = ____task.objectIn
local objectsIn = ____task.objectsIn
local plainTask = ____task.plainTask
local BUILDS = {"^[._]?build", "^out$", "^cmake%-build%-"}
--- With this file in a build folder, CMake writes down which program each source goes into.
local QUERY = ".cmake/api/v1/query/codemodel-v2"
local function below(folder)
    return __TS__ArrayMap(
        list(folder),
        function(____, name) return (folder .. "/") .. name end
    )
end
local function timeOf(file)
    local ____opt_0 = vim.uv.fs_stat(file)
    return ____opt_0 and ____opt_0.mtime.sec or -1
end
--- Of a project's build folders that have the file `sign`, the one where that is newest. `more` are further folders to try.
function ____exports.buildFolder(project, sign, more)
    if more == nil then
        more = {}
    end
    local tops = __TS__ArrayFilter(
        below(project),
        function(____, path) return matchesAny(
            vim.fs.basename(path),
            BUILDS
        ) end
    )
    local inner = __TS__ArrayFlatMap(
        tops,
        function(____, top) return below(top) end
    )
    local deeper = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            inner,
            function(____, path) return vim.endswith(path, "/build") end
        ),
        function(____, path) return below(path) end
    )
    local function time(folder)
        return timeOf((folder .. "/") .. sign)
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(more))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(tops)
    )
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
    return found[1]
end
local function readPresets(file, kind, depth)
    if depth == nil then
        depth = 3
    end
    local all = objectIn(file)
    local ____toList_4 = toList
    local ____temp_3
    if depth > 0 then
        ____temp_3 = all.include
    else
        ____temp_3 = nil
    end
    local included = __TS__ArrayMap(
        ____toList_4(____temp_3),
        function(____, path) return normal(
            tostring(path),
            vim.fs.dirname(file)
        ) end
    )
    local own = __TS__ArrayFilter(
        objectsIn(all[kind]),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return type(name) == "string"
        end
    )
    local ____array_5 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(__TS__ArrayFlatMap(
            included,
            function(____, each) return readPresets(each, kind, depth - 1) end
        ))
    )
    return {__TS__SparseArraySpread(____array_5)}
end
local function expand(text, project, presetName)
    local system = (string.gsub(
        vim.uv.os_uname().sysname,
        "_NT$",
        ""
    ))
    local sourceParentDir, sourceDirName = vim.fs.dirname(project), vim.fs.basename(project)
    local values = {
        sourceDir = project,
        sourceParentDir = sourceParentDir,
        sourceDirName = sourceDirName,
        presetName = presetName,
        hostSystemName = system
    }
    local function valueOf(space, name)
        local ____temp_6
        if space == "" then
            ____temp_6 = values[name]
        else
            ____temp_6 = vim.env[name]
        end
        return ____temp_6 or ""
    end
    return (string.gsub(
        tostring(text),
        "%$(%a*){(.-)}",
        valueOf
    ))
end
--- Those that can be used on this system, with what they inherit.
local function presetsOf(project, kind)
    local all = __TS__ArrayFlatMap(
        {"CMakeUserPresets.json", "CMakePresets.json"},
        function(____, name) return readPresets((project .. "/") .. name, kind) end
    )
    local function whole(preset, depth)
        local ____toList_8 = toList
        local ____temp_7
        if depth > 0 then
            ____temp_7 = preset.inherits
        else
            ____temp_7 = nil
        end
        local parents = __TS__ArrayFlatMap(
            ____toList_8(____temp_7),
            function(____, name) return __TS__ArrayFilter(
                all,
                function(____, each) return each.name == name end
            ) end
        )
        return vim.tbl_extend(
            "keep",
            preset,
            {},
            unpack(__TS__ArrayMap(
                parents,
                function(____, each) return whole(each, depth - 1) end
            ))
        )
    end
    local function isMet(____bindingPattern0)
        local condition
        local name
        name = ____bindingPattern0.name
        condition = ____bindingPattern0.condition
        if type(condition) ~= "table" or not matches(
            tostring(condition.type),
            "^n?o?t?[Ee]quals$"
        ) then
            return true
        end
        local same = expand(condition.lhs, project, name) == expand(condition.rhs, project, name)
        return same == (condition.type == "equals")
    end
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayFilter(
                all,
                function(____, ____bindingPattern0)
                    local hidden
                    hidden = ____bindingPattern0.hidden
                    return hidden ~= true
                end
            ),
            function(____, each) return whole(each, 8) end
        ),
        function(____, each) return isMet(each) end
    )
end
local function presetBuilds(project)
    return __TS__ArrayMap(
        presetsOf(project, "configurePresets"),
        function(____, ____bindingPattern0)
            local binaryDir
            local name
            name = ____bindingPattern0.name
            binaryDir = ____bindingPattern0.binaryDir
            if binaryDir == nil then
                binaryDir = "build/${presetName}"
            end
            return {
                project = project,
                folder = normal(
                    expand(binaryDir, project, name),
                    project
                ),
                preset = name
            }
        end
    )
end
--- The `project` and build `folder` of a file, by CMake. If nothing is configured yet, the folder is the first preset's, or `build`.
function ____exports.cmakeBuild(file)
    local function isTop(folder)
        return __TS__ArraySome(
            linesIn(folder .. "/CMakeLists.txt"),
            function(____, line) return matches(
                string.lower(line),
                "^%s*project%s*%("
            ) end
        )
    end
    local project = findLast(
        manifestFolders(file),
        function(folder) return isTop(folder) end
    )
    if project == nil then
        return nil
    end
    local presets = presetBuilds(project)
    local folder = ____exports.buildFolder(
        project,
        "CMakeCache.txt",
        {
            project,
            unpack(__TS__ArrayMap(
                presets,
                function(____, each) return each.folder end
            ))
        }
    )
    if folder == nil then
        return presets[1] or ({project = project, folder = project .. "/build"})
    end
    return __TS__ArrayFind(
        presets,
        function(____, each) return each.folder == folder end
    ) or ({project = project, folder = folder})
end
local function configure(____bindingPattern0)
    local preset
    local folder
    local project
    project = ____bindingPattern0.project
    folder = ____bindingPattern0.folder
    preset = ____bindingPattern0.preset
    local fresh = not exists(folder .. "/CMakeCache.txt")
    if not exists(folder) then
        tryWrite(folder .. "/.gitignore", "*\n")
    end
    tryWrite((folder .. "/") .. QUERY, "")
    local how = preset == nil and (fresh and ({"-DCMAKE_BUILD_TYPE=Debug"}) or ({})) or ({"--preset=" .. preset})
    local ____array_9 = __TS__SparseArrayNew(
        "cmake",
        "-B",
        folder,
        unpack(how)
    )
    __TS__SparseArrayPush(____array_9, "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", "-S", project)
    return {__TS__SparseArraySpread(____array_9)}
end
local function configureIfDue(build)
    return function()
        local ____temp_10
        if exists(build.folder .. "/.cmake/api/v1/reply") and exists(build.folder .. "/cmake_install.cmake") then
            ____temp_10 = nil
        else
            ____temp_10 = configure(build)
        end
        return ____temp_10
    end
end
--- The commands of a job that configure such a build, if that is due, and build it.
function ____exports.cmakeCommands(build)
    local cores = tostring(vim.uv.available_parallelism())
    local parallel = vim.env.CMAKE_BUILD_PARALLEL_LEVEL == nil and ({"--parallel", cores}) or ({})
    return {
        configureIfDue(build),
        {
            "cmake",
            "--build",
            build.folder,
            unpack(parallel)
        }
    }
end
function ____exports.cmakeTasks(file)
    local build = ____exports.cmakeBuild(file)
    if not build then
        return {}
    end
    local project = build.project
    local folder = build.folder
    local presets = presetBuilds(project)
    local function task(name, commands, usual)
        return __TS__ObjectAssign(
            {},
            plainTask("CMake", project, {name}, usual),
            {job = function() return {name = name, folder = project, commands = commands} end}
        )
    end
    local function ofPresets(kind, command, prepare)
        return __TS__ArrayMap(
            presetsOf(project, kind),
            function(____, ____bindingPattern0)
                local configurePreset
                local name
                name = ____bindingPattern0.name
                configurePreset = ____bindingPattern0.configurePreset
                local ____array_11 = __TS__SparseArrayNew(unpack(command))
                __TS__SparseArrayPush(____array_11, "--preset", name)
                local whole, its = {__TS__SparseArraySpread(____array_11)}, __TS__ArrayFind(
                    presets,
                    function(____, ____bindingPattern0)
                        local preset
                        preset = ____bindingPattern0.preset
                        return preset == configurePreset
                    end
                )
                local ____task_14 = task
                local ____table_concat_result_13 = table.concat(whole, " ")
                local ____array_12 = __TS__SparseArrayNew(unpack(its and prepare(its) or ({})))
                __TS__SparseArrayPush(____array_12, whole)
                return ____task_14(
                    ____table_concat_result_13,
                    {__TS__SparseArraySpread(____array_12)}
                )
            end
        )
    end
    local ____array_17 = __TS__SparseArrayNew(task(
        "cmake --build",
        ____exports.cmakeCommands(build),
        "build"
    ))
    local ____task_16 = task
    local ____array_15 = __TS__SparseArrayNew(unpack(____exports.cmakeCommands(build)))
    __TS__SparseArrayPush(____array_15, {"ctest", "--test-dir", folder, "--output-on-failure"})
    __TS__SparseArrayPush(
        ____array_17,
        ____task_16(
            "ctest",
            {__TS__SparseArraySpread(____array_15)},
            "test"
        ),
        task(
            "cmake (configure)",
            {function() return configure(build) end}
        ),
        unpack(__TS__ArrayMap(
            presets,
            function(____, each) return task(
                "cmake --preset " .. tostring(each.preset),
                {function() return configure(each) end}
            ) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_17,
        unpack(ofPresets(
            "buildPresets",
            {"cmake", "--build"},
            function(each) return {configureIfDue(each)} end
        ))
    )
    __TS__SparseArrayPush(
        ____array_17,
        unpack(ofPresets("testPresets", {"ctest"}, ____exports.cmakeCommands))
    )
    return {__TS__SparseArraySpread(____array_17)}
end
return ____exports
