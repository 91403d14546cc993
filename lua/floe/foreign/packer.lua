-- Generated from src/foreign/packer.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local noteHere = ____problems.noteHere
local placeHere = ____problems.placeHere
local report = ____problems.report
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local searchable = ____runtimepath.searchable
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local withFallback = ____table.withFallback
local ____chunk = require("floe.config.chunk")
local asModule = ____chunk.asModule
local ____spec_files = require("floe.config.spec_files")
local pluginFolder = ____spec_files.pluginFolder
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____spec_names = require("floe.model.spec_names")
local isSpecList = ____spec_names.isSpecList
local pluginName = ____spec_names.pluginName
local ____after_plugins = require("floe.foreign.after_plugins")
local addPackage = ____after_plugins.addPackage
local packageSpec = ____after_plugins.packageSpec
local function compiled(code, prefix)
    if prefix == nil then
        prefix = ""
    end
    return type(code) == "string" and (assert((loadstring(prefix .. code)), "this is not Lua: " .. code)) or code
end
local function hook(codes)
    local all = __TS__ArrayFilter(
        toList(codes),
        function(____, code) return type(code) == "string" or type(code) == "function" end
    )
    local ____temp_0
    if #all == 0 then
        ____temp_0 = nil
    else
        ____temp_0 = function(plugin) return __TS__ArrayForEach(
            all,
            function(____, code) return compiled(code)(plugin.name, plugin) end
        ) end
    end
    return ____temp_0
end
local function holds(cond)
    if type(cond) == "boolean" then
        return cond
    end
    return __TS__ArrayEvery(
        toList(cond),
        function(____, code)
            local ____compiled_result_result_1 = compiled(code, "return ")()
            if ____compiled_result_result_1 == nil then
                ____compiled_result_result_1 = false
            end
            return ____compiled_result_result_1 ~= false
        end
    )
end
--- The specs of a name, a `use` table, or lists of them.
local function specsOf(value)
    if isTable(value) and isSpecList(value) then
        return __TS__ArrayFlatMap(
            value,
            function(____, each) return specsOf(each) end
        )
    end
    local use = isTable(value) and value or ({[1] = value})
    if type(use[1]) ~= "string" or pluginName({[1] = use[1]}) == "packer.nvim" then
        return {}
    end
    if use.rocks ~= nil then
        noteHere("Floe does not install the rocks of " .. use[1])
    end
    local base = packageSpec(use[1], use)
    local ____temp_2 = {
        hook(use.setup),
        hook(use.config),
        use
    }
    local setup = ____temp_2[1]
    local config = ____temp_2[2]
    local cond = ____temp_2[3].cond
    local ____array_3 = __TS__SparseArrayNew(unpack(toList(use.after)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(toList(use.wants))
    )
    local earlier = {__TS__SparseArraySpread(____array_3)}
    local keys = __TS__ArrayMap(
        toList(use.keys),
        function(____, key) return isTable(key) and ({[1] = key[2], mode = key[1] == "" and ({"n", "x", "o"}) or key[1]}) or ({[1] = key}) end
    )
    local waits = (use.cmd or use.ft or use.event or use.keys or use.module or use.module_pattern) ~= nil
    local dependencies = specsOf(use.requires)
    local ____use_as_12 = use.as
    local ____use_branch_13 = use.branch
    local ____use_commit_14 = use.commit
    local ____use_run_15 = use.run
    local ____use_lock_16 = use.lock
    local ____use_cmd_17 = use.cmd
    local ____use_ft_18 = use.ft
    local ____use_event_19 = use.event
    local ____temp_20 = #keys > 0 and keys or nil
    local ____temp_21 = waits or use.opt == true and (use.after or use.fn or cond) == nil or nil
    local ____use_disable_4
    if use.disable then
        ____use_disable_4 = false
    else
        ____use_disable_4 = nil
    end
    local ____temp_5
    if cond == nil then
        ____temp_5 = nil
    else
        ____temp_5 = function() return holds(cond) end
    end
    local spec = __TS__ObjectAssign(
        {},
        base,
        {
            name = ____use_as_12,
            branch = ____use_branch_13,
            commit = ____use_commit_14,
            build = ____use_run_15,
            pin = ____use_lock_16,
            cmd = ____use_cmd_17,
            ft = ____use_ft_18,
            event = ____use_event_19,
            keys = ____temp_20,
            lazy = ____temp_21,
            enabled = ____use_disable_4,
            cond = ____temp_5,
            dependencies = #dependencies > 0 and dependencies or nil,
            init = (setup or base.init) and (function(plugin)
                local ____opt_6 = base.init
                local ____ = ____opt_6 and ____opt_6(plugin)
                return setup and setup(plugin)
            end),
            config = (config or #earlier > 0) and (function(plugin)
                __TS__ArrayForEach(
                    earlier,
                    function(____, name) return load(name, "plugin " .. plugin.name) end
                )
                return config and config(plugin)
            end) or nil
        }
    )
    return {spec}
end
local function nothing()
end
--- While the list is read: the Lua module of a plugin that its latest `use` has required, and the plugin if it is there.
local listing
--- With packer, each plugin is within reach from the start. So `config = require("x").setup()` works, if by accident.
function ____exports.whileListing(name, fileIn)
    if not listing then
        return nil
    end
    for ____, folder in ipairs(list(paths.pluginRoot())) do
        do
            local dir = (searchable(paths.pluginRoot()) .. "/") .. folder
            local file = fileIn(dir .. "/lua")
            if file == nil then
                goto __continue23
            end
            addPlugin(dir)
            if listing.folder == nil then
                listing.folder = folder
            end
            return asModule(file)
        end
        ::__continue23::
    end
    local standIn = require("floe.foreign.pack.absent").standIn()
    if standIn then
        listing.required = name
    end
    return standIn
end
local function use(value)
    local ____temp_22 = listing or ({})
    local required = ____temp_22.required
    local folder = ____temp_22.folder
    if listing then
        listing = {}
    end
    local specs = specsOf(value)
    local missing = __TS__ArrayFilter(
        specs,
        function(____, spec) return not exists(pluginFolder(spec) or "") end
    )
    for ____, spec in ipairs(specs) do
        if folder ~= nil and folder == pluginName(spec) then
            if spec.config == nil then
                spec.config = nothing
            end
        end
        addPackage(spec)
    end
    if required == nil then
        return
    end
    for ____, spec in ipairs(missing) do
        require("floe.foreign.pack.absent").awaitPlugin(pluginName(spec))
    end
    if #missing == 0 then
        report(__TS__ObjectAssign(
            {},
            placeHere(),
            {message = ("module '" .. required) .. "' not found"}
        ))
    end
end
function ____exports.packer()
    local offered
    local function rocks()
        return noteHere("Floe installs no rocks")
    end
    local function startup(given)
        local ____isTable_result_23
        if isTable(given) then
            ____isTable_result_23 = given[1]
        else
            ____isTable_result_23 = given
        end
        local first = ____isTable_result_23
        if type(first) ~= "function" then
            use(first)
        else
            local scope = withFallback(
                {use = use, use_rocks = rocks},
                function(name) return _G[name] end
            )
            setmetatable(
                scope,
                __TS__ObjectAssign(
                    {},
                    getmetatable(scope),
                    {__newindex = _G}
                )
            )
            local read = setfenv(first, scope)
            listing = {}
            attempt(
                nil,
                function() return read(use, rocks) end
            )
            listing = nil
        end
        return offered
    end
    local function loader(names)
        return __TS__ArrayForEach(
            vim.split(names, " "),
            function(____, name) return load(name, "packer.loader") end
        )
    end
    offered = withFallback(
        {use = use, use_rocks = rocks, startup = startup, loader = loader},
        function() return nothing end
    )
    for ____, name in ipairs({
        "Sync",
        "Install",
        "Update",
        "Clean",
        "Status"
    }) do
        vim.api.nvim_create_user_command("Packer" .. name, "Floe plugins", {nargs = "*", bar = true})
    end
    vim.api.nvim_create_user_command("PackerCompile", nothing, {nargs = "*", bar = true})
    return offered
end
____exports.utilities = function() return {
    float = nothing,
    join_paths = function(...)
        local parts = {...}
        return table.concat(parts, "/")
    end
} end
return ____exports
