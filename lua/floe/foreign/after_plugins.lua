-- Generated from src/foreign/after_plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local children = ____lua_syntax.children
local everyNode = ____lua_syntax.everyNode
local parseLua = ____lua_syntax.parseLua
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local readText = ____text.readText
local ____chunk = require("floe.config.chunk")
local watching = ____chunk.watching
local ____effects = require("floe.config.effects")
local recording = ____effects.recording
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local ____stops = require("floe.config.stops")
local runOnce = ____stops.runOnce
local ____registry = require("floe.manager.registry")
local live = ____registry.live
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local NAME = "after_plugins"
local waiting = {jobs = {}}
--- Each run of the user's files has an `Ice` of its own.
local function current()
    if waiting.ice ~= Ice then
        waiting = {ice = Ice, jobs = {}}
    end
    return waiting
end
____exports.managerNamed = function() return current().named == true end
function ____exports.nameManager()
    current().named = true
end
--- The body of a function on its own lines, as if it were the whole of its file.
local function bodyOf(file, first, last)
    local text = readText(file)
    local own = __TS__ArrayFind(
        everyNode(parseLua(text)),
        function(____, node) return node:type() == "function_definition" and (node:start()) + 1 == first and (node:end_()) + 1 == last end
    )
    local body = table.remove(children(own))
    if not body then
        return ""
    end
    return string.rep("\n", (body:start())) .. string.sub(
        text,
        select(
            3,
            body:start()
        ) + 1,
        select(
            3,
            body:end_()
        )
    )
end
--- As in a file, a statement that fails costs only itself.
function ____exports.runJob(job)
    if type(job) == "string" then
        return require("floe.foreign.vimscript").sourceRest(job)
    end
    local ____debug_getinfo_result_0 = debug.getinfo(job, "Su")
    local source = ____debug_getinfo_result_0.source
    if source == nil then
        source = ""
    end
    local linedefined = ____debug_getinfo_result_0.linedefined
    if linedefined == nil then
        linedefined = 0
    end
    local lastlinedefined = ____debug_getinfo_result_0.lastlinedefined
    if lastlinedefined == nil then
        lastlinedefined = 0
    end
    local nups = ____debug_getinfo_result_0.nups
    if nups == nil then
        nups = 0
    end
    local run
    local function begin()
        if run then
            return run
        end
        local file = string.sub(source, 2)
        run = require("floe.config.resume").begin(
            file,
            isUsers(source) and bodyOf(file, linedefined, lastlinedefined) or ""
        )
        for upvalue = 1, nups do
            run.variables[(debug.getupvalue(job, upvalue)) or "_"] = {holder = job, upvalue = upvalue}
        end
        return run
    end
    local ____runOnce_result_1 = runOnce(
        job,
        {},
        function(...) return require("floe.config.resume").shareLocals(
            begin(),
            ...
        ) end
    )
    local stop = ____runOnce_result_1.stop
    if stop then
        require("floe.config.resume").goOn(
            begin(),
            stop,
            {}
        )
    end
end
local function runAll()
    local jobs = __TS__ArraySplice(
        current().jobs,
        0
    )
    local function run()
        return watching(function() return __TS__ArrayForEach(
            jobs,
            function(____, job) return ____exports.runJob(job) end
        ) end)
    end
    if #jobs > 0 and live["leap.nvim"] then
        require("floe.foreign.free_keys").withFreeKeys(run)
    else
        run()
    end
end
function ____exports.postpone(job, first)
    if first == nil then
        first = false
    end
    local ____current_result_2 = current()
    local jobs = ____current_result_2.jobs
    table.insert(jobs, first and 1 or #jobs + 1, job)
    local ____Ice_modules_3, ____NAME_4 = Ice.modules, NAME
    if ____Ice_modules_3[____NAME_4] == nil then
        ____Ice_modules_3[____NAME_4] = {description = "What your old config ran after its plugin manager", config = runAll}
    end
end
--- Floe's own plugins stay off 'runtimepath', so that asking for one loads it, and the user's set-up comes last.
local function runBeforeScripts()
    local eager = __TS__ArrayFilter(
        entries(live),
        function(____, ____bindingPattern0)
            local planned
            planned = ____bindingPattern0[2].planned
            return not planned.lazy
        end
    )
    for ____, name in ipairs(vim.list.unique(__TS__ArrayFlatMap(
        eager,
        function(____, ____bindingPattern0)
            local planned
            local own
            own = ____bindingPattern0[1]
            planned = ____bindingPattern0[2].planned
            return {
                own,
                unpack(planned.dependencies)
            }
        end
    ))) do
        local plugin = live[name]
        if plugin and not plugin.planned.shipped and not plugin.planned.spec.virtual then
            addPlugin(plugin.dir)
        end
    end
    recording(runAll)
end
--- Adds a plugin of vim-plug's or packer's. Under those, the config can use a plugin, and its scripts run afterwards.
function ____exports.addPackage(spec, place)
    if place == nil then
        place = placeHere()
    end
    ____exports.nameManager()
    ran.addedAt[addSpec(
        spec,
        pluginName(spec) or "package"
    )] = place
    local ____Ice_plugins_5, ____NAME_6 = Ice.plugins, NAME
    if ____Ice_plugins_5[____NAME_6] == nil then
        ____Ice_plugins_5[____NAME_6] = {
            name = NAME,
            virtual = true,
            lazy = false,
            priority = 1000000,
            config = runBeforeScripts
        }
    end
end
--- The fields in which both managers say where a plugin is, and which revision.
function ____exports.packageSpec(source, given)
    local ____given_7 = given
    local tag = ____given_7.tag
    local rtp = ____given_7.rtp
    if rtp == nil then
        rtp = "."
    end
    local ____opt_8 = tag
    local ranged = (____opt_8 and __TS__StringIncludes(tag, "*")) == true
    local ____temp_12 = (string.match(source, "^[~/$]")) == nil and ({[1] = source}) or ({dir = source})
    local ____ranged_10
    if ranged then
        ____ranged_10 = nil
    else
        ____ranged_10 = tag
    end
    local ____temp_13 = ranged and tag or nil
    local ____temp_11
    if rtp == "." then
        ____temp_11 = nil
    else
        ____temp_11 = function(____bindingPattern0)
            local dir
            dir = ____bindingPattern0.dir
            return addPlugin((dir .. "/") .. rtp)
        end
    end
    return __TS__ObjectAssign({}, ____temp_12, {tag = ____ranged_10, version = ____temp_13, init = ____temp_11})
end
return ____exports
