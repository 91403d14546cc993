-- Generated from src/config/spec_files.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local isInside = ____fs.isInside
local list = ____fs.list
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local listOrNamed = ____table.listOrNamed
local sortedKeys = ____table.sortedKeys
local valueOf = ____table.valueOf
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____shipped = require("floe.model.shipped")
local isShipped = ____shipped.isShipped
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local isSpecList = ____spec_names.isSpecList
local localDir = ____spec_names.localDir
local onlyImports = ____spec_names.onlyImports
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
local ____run_file = require("floe.config.run_file")
local expectTable = ____run_file.expectTable
local runFile = ____run_file.runFile
local runModules = ____run_file.runModules
local ____sources = require("floe.config.sources")
local mount = ____sources.mount
local ran = ____sources.ran
--- True while one of them runs.
____exports.specFile = {running = false}
local function runSpecFile(file, use)
    if __TS__ArraySome(
        ran.sources,
        function(____, source) return source.file == file end
    ) then
        return
    end
    ____exports.specFile.running = true
    runFile(file, use)
    ____exports.specFile.running = false
end
--- In the order of their names as Lua modules, as lazy.nvim takes them.
local function inOrder(files)
    local function name(file)
        return (string.gsub((string.gsub(
            string.sub(file, 1, -5),
            "/init$",
            ""
        )), "/", "."))
    end
    table.sort(
        files,
        function(a, b)
            local ____temp_0
            if name(a) == name(b) then
                ____temp_0 = a < b
            else
                ____temp_0 = name(a) < name(b)
            end
            return ____temp_0
        end
    )
    return files
end
--- Adds a spec under a key of its own. One for a plugin that Floe ships so adds to Floe's, as in lazy.nvim.
function ____exports.addSpec(spec, base)
    local key = base
    do
        local copy = 2
        while Ice.plugins[key] ~= nil do
            key = (base .. "#") .. tostring(copy)
            copy = copy + 1
        end
    end
    Ice.plugins[key] = spec
    ran.turns[key] = vim.tbl_count(ran.turns)
    return key
end
local function usePlugins(value, stem, file)
    local given = type(value) == "string" and matches(value, "/") and ({[1] = value}) or value
    local named = isTable(given) and not isSpecList(given) and not onlyImports(given) and pluginName(given) == nil
    local folder = vim.fs.dirname(file)
    local nested = folder ~= paths.custom .. "/plugins" and not vim.endswith(file, "/init.lua") and exists(folder .. "/init.lua")
    local function isSpec(item)
        return isTable(item) and pluginUrl(item) ~= nil
    end
    if nested and (not isTable(given) or named and not __TS__ArraySome(
        entries(given),
        function(____, ____bindingPattern0)
            local item
            item = ____bindingPattern0[2]
            return isSpec(item)
        end
    )) then
        return
    end
    expectTable(given, "a plugin spec, a list of them")
    if named then
        for ____, ____value in ipairs(entries(given)) do
            local key = ____value[1]
            local spec = ____value[2]
            Ice.plugins[key] = spec
        end
        return mount({}, {"plugins"})
    end
    local found = {}
    eachSpec(
        given,
        {},
        function(spec, part)
            local ____temp_1 = #found + 1
            found[____temp_1] = {spec, part}
            return ____temp_1
        end
    )
    for ____, ____value in ipairs(found) do
        local spec = ____value[1]
        local part = ____value[2]
        mount(
            part,
            {
                "plugins",
                ____exports.addSpec(
                    spec,
                    #found == 1 and stem or (pluginName(spec) or stem)
                )
            }
        )
    end
    for ____, field in ipairs(isSpecList(given) and sortedKeys(given) or ({})) do
        report({message = ("this file returns a list, so its field " .. field) .. " counts for no plugin", file = file, line = 1, note = true})
    end
end
function ____exports.runPluginFiles(files)
    for ____, file in ipairs(inOrder(files)) do
        runSpecFile(
            file,
            function(value, stem) return usePlugins(value, stem, file) end
        )
    end
end
--- Visits every spec that is not Floe's own, inside others too.
function ____exports.eachUsersSpec(visit, ice)
    if ice == nil then
        ice = Ice
    end
    local seen = {}
    local function enter(spec, path)
        if seen[spec] ~= nil or isShipped(spec) then
            return
        end
        seen[spec] = true
        visit(spec, path)
        if spec.dependencies ~= nil then
            local ____eachSpec_4 = eachSpec
            local ____spec_dependencies_3 = spec.dependencies
            local ____array_2 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_2, "dependencies")
            ____eachSpec_4(
                ____spec_dependencies_3,
                {__TS__SparseArraySpread(____array_2)},
                enter
            )
        end
        if spec.specs ~= nil then
            local ____eachSpec_7 = eachSpec
            local ____spec_specs_6 = spec.specs
            local ____array_5 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_5, "specs")
            ____eachSpec_7(
                ____spec_specs_6,
                {__TS__SparseArraySpread(____array_5)},
                enter
            )
        end
        for index, value in ipairs(ran.imported[spec] or ({})) do
            local ____eachSpec_10 = eachSpec
            local ____value_9 = value
            local ____array_8 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_8, "import", index)
            ____eachSpec_10(
                ____value_9,
                {__TS__SparseArraySpread(____array_8)},
                enter
            )
        end
    end
    local function turn(____bindingPattern0)
        local key
        key = ____bindingPattern0[1]
        return type(key) == "string" and (ran.turns[key] or 1000000) or 1000000 + key
    end
    local rows = isTable(ice.plugins) and listOrNamed(ice.plugins) or ({})
    table.sort(
        rows,
        function(a, b)
            local ____temp_11
            if turn(a) == turn(b) then
                ____temp_11 = a[1] < b[1]
            else
                ____temp_11 = turn(a) < turn(b)
            end
            return ____temp_11
        end
    )
    for ____, ____value in ipairs(rows) do
        local key = ____value[1]
        local value = ____value[2]
        pcall(eachSpec, value, {"plugins", key}, enter)
    end
    if isTable(ice.lazy) then
        pcall(eachSpec, ice.lazy.spec, {"lazy", "spec"}, enter)
    end
end
--- Where the plugin of a spec is, or will be.
function ____exports.pluginFolder(spec)
    local name, url = pluginName(spec), pluginUrl(spec)
    if name == nil then
        return nil
    end
    local ____localDir_result_13 = localDir(spec, name, url, Ice.lazy)
    if ____localDir_result_13 == nil then
        local ____temp_12
        if url == nil then
            ____temp_12 = nil
        else
            ____temp_12 = (paths.pluginRoot() .. "/") .. name
        end
        ____localDir_result_13 = ____temp_12
    end
    return ____localDir_result_13
end
--- The path of a Lua module, without `.lua`: among the user's files, else in one of their plugins.
local function findModule(name, missing)
    local ____array_14 = __TS__SparseArrayNew(unpack(matches(name, "^plugins%f[%W]") and ({paths.custom}) or ({})))
    __TS__SparseArrayPush(____array_14, paths.root .. "/lua", paths.custom .. "/lua")
    local roots = {__TS__SparseArraySpread(____array_14)}
    ____exports.eachUsersSpec(function(spec)
        local ____temp_15
        if spec.enabled == false then
            ____temp_15 = nil
        else
            ____temp_15 = ____exports.pluginFolder(spec)
        end
        local folder = ____temp_15
        if folder ~= nil and exists(folder) then
            roots[#roots + 1] = folder .. "/lua"
        elseif folder ~= nil and spec.dir == nil then
            missing[#missing + 1] = vim.fs.basename(folder)
        end
    end)
    local stems = __TS__ArrayMap(
        roots,
        function(____, root) return (root .. "/") .. (string.gsub(name, "%.", "/")) end
    )
    return __TS__ArrayFind(
        stems,
        function(____, stem) return exists(stem .. ".lua") or isDirectory(stem) end
    )
end
local function filesOf(stem)
    local files = exists(stem .. ".lua") and ({stem .. ".lua"}) or ({})
    for ____, name in ipairs(list(stem)) do
        if vim.endswith(name, ".lua") then
            files[#files + 1] = (stem .. "/") .. name
        elseif exists(((stem .. "/") .. name) .. "/init.lua") then
            files[#files + 1] = ((stem .. "/") .. name) .. "/init.lua"
        end
    end
    return inOrder(files)
end
local function importModule(name, path, values)
    local missing = {}
    local stem = findModule(name, missing)
    local files, modules = unpack(
        stem == nil and ({{}, {}}) or ({
            filesOf(stem),
            list(stem .. "/modules")
        }),
        1,
        2
    )
    if #files == 0 and #modules == 0 then
        vim.list_extend(ran.awaited, missing)
        local cause = #missing == 0 and "there is no such module, of yours or of a plugin's" or "it is read once its plugin is installed"
        local ____report_18 = report
        local ____temp_17 = (("import of " .. name) .. ": ") .. cause
        local ____array_16 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_16, "import")
        return ____report_18({
            message = ____temp_17,
            path = {__TS__SparseArraySpread(____array_16)},
            note = #missing > 0 or nil
        })
    end
    if not exists(tostring(stem) .. "/modules/init.lua") and not __TS__ArraySome(
        ran.sources,
        function(____, ____bindingPattern0)
            local file
            file = ____bindingPattern0.file
            return isInside(
                tostring(stem) .. "/modules",
                file
            )
        end
    ) then
        runModules(tostring(stem) .. "/modules")
    end
    for ____, file in ipairs(files) do
        runSpecFile(
            file,
            function(value)
                expectTable(value, "a plugin spec, a list of them")
                local ____mount_22 = mount
                local ____temp_21 = {}
                local ____array_20 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_20, "import")
                local ____temp_19 = #values + 1
                values[____temp_19] = value
                __TS__SparseArrayPush(____array_20, ____temp_19)
                ____mount_22(
                    ____temp_21,
                    {__TS__SparseArraySpread(____array_20)}
                )
            end
        )
    end
end
local function expand(spec, path)
    local ____spec_23 = spec
    local wanted = ____spec_23.import
    local enabled = ____spec_23.enabled
    if enabled == nil then
        enabled = true
    end
    local cond = ____spec_23.cond
    if cond == nil then
        cond = true
    end
    local values = {}
    ran.imported[spec] = values
    if not valueOf(cond) or not valueOf(enabled) then
        return
    end
    if type(wanted) == "function" then
        values[#values + 1] = wanted()
    elseif type(wanted) == "string" then
        importModule(wanted, path, values)
    else
        error(
            "import must name a Lua module, and not be a " .. type(wanted),
            0
        )
    end
end
--- Runs what the specs so far import, and what that imports in turn. `foreign` may take a spec for its own first.
function ____exports.expandImports(foreign)
    ____exports.eachUsersSpec(function(spec, path)
        foreign(spec, path)
        if spec.import ~= nil and not (ran.imported[spec] ~= nil) then
            local ____attempt_26 = attempt
            local function ____temp_25()
                return expand(spec, path)
            end
            local ____array_24 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_24, "import")
            ____attempt_26(
                "import",
                ____temp_25,
                {__TS__SparseArraySpread(____array_24)}
            )
        end
    end)
end
return ____exports
