-- Generated from src/module/resolve_plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local attachModule
local ____limits = require("floe.config.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____problems = require("floe.config.problems")
local failureOf = ____problems.failureOf
local suggest = ____problems.suggest
local ____shipped = require("floe.config.shipped")
local declaredBy = ____shipped.declaredBy
local shippedModules = ____shipped.shippedModules
local ____table = require("floe.util.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local valueOf = ____table.valueOf
local ____spec_names = require("floe.module.spec_names")
local githubRepo = ____spec_names.githubRepo
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
local specList = ____spec_names.specList
local ____spec_merge = require("floe.module.spec_merge")
local checkFields = ____spec_merge.checkFields
local mergeFragments = ____spec_merge.mergeFragments
local ____tree = require("floe.module.tree")
local modulePlugins = ____tree.modulePlugins
function attachModule(plan, planned)
    for ____, key in ipairs(sortedKeys(modulePlugins(planned.module))) do
        local plugin = plan.allPlugins[key]
        if plugin and plugin.enabled then
            addOnce(planned.plugins, plugin.name)
        end
    end
    for ____, ____value in ipairs(entries(planned.module.configs)) do
        local key = ____value[1]
        local config = ____value[2]
        local plugin = plan.allPlugins[key]
        if plugin and type(config) == "function" then
            plugin.config = config
        else
            local cause = plugin and "must be a function, not a " .. type(config) or "names a plugin that no one declares" .. suggest(
                key,
                sortedKeys(plan.allPlugins)
            )
            local ____array_50 = __TS__SparseArrayNew(unpack(planned.path))
            __TS__SparseArrayPush(____array_50, "configs", key)
            local path = {__TS__SparseArraySpread(____array_50)}
            local ____plan_problems_51 = plan.problems
            ____plan_problems_51[#____plan_problems_51 + 1] = {message = (((("module " .. planned.name) .. ": configs.") .. key) .. " ") .. cause, path = path}
        end
    end
end
local function ownersByKey(plan)
    local owners = {}
    for ____, ____value in ipairs(entries(plan.allModules)) do
        local planned = ____value[2]
        local specs = modulePlugins(planned.module)
        if specs then
            for key, spec in pairs(specs) do
                local ____owners_0, ____key_1 = owners, key
                if ____owners_0[____key_1] == nil then
                    ____owners_0[____key_1] = {}
                end
                local ____owners_key_3 = owners[key]
                ____owners_key_3[#____owners_key_3 + 1] = {planned = planned, spec = spec}
            end
        end
    end
    return owners
end
--- A module's spec counts while a module that names it is on. One that the user wrote counts by itself,
-- unless it only stands in for that of a module which they have switched off.
local function counts(spec, owners)
    if __TS__ArraySome(
        owners,
        function(____, owner) return owner.planned.enabled end
    ) then
        return true
    end
    if declaredBy[spec] ~= nil then
        return false
    end
    return not __TS__ArraySome(
        owners,
        function(____, owner)
            local ____opt_4 = shippedModules[owner.planned.module]
            return (____opt_4 and ____opt_4.on) ~= false
        end
    )
end
function ____exports.resolvePlugins(ice, plan, allowed)
    local byName = {}
    local standalone = {}
    local removed = {}
    local seen = {}
    local references = {}
    local function pluginFor(spec, path, key)
        local url = pluginUrl(spec)
        local ____temp_6
        if url == nil then
            ____temp_6 = nil
        else
            ____temp_6 = githubRepo(url)
        end
        local repo = ____temp_6
        local name = pluginName(spec)
        if name == nil then
            return nil
        end
        local ____temp_7
        if spec.name == nil then
            ____temp_7 = plan.allPlugins[repo or name]
        else
            ____temp_7 = nil
        end
        local known = ____temp_7
        local ____byName_10, ____temp_11 = byName, known and known.name or name
        if ____byName_10[____temp_11] == nil then
            ____byName_10[____temp_11] = {
                name = name,
                keys = {},
                modules = {},
                path = path,
                enabled = false,
                reason = "nothing that is on needs it",
                fragments = {},
                spec = {},
                dependencies = {},
                lazy = true,
                deferred = false
            }
        end
        local plugin = byName[known and known.name or name]
        local ____plan_allPlugins_13, ____plugin_name_14 = plan.allPlugins, plugin.name
        if ____plan_allPlugins_13[____plugin_name_14] == nil then
            ____plan_allPlugins_13[____plugin_name_14] = plugin
        end
        if repo ~= nil then
            plan.allPlugins[repo] = plugin
        end
        if key ~= nil then
            plan.allPlugins[key] = plugin
            addOnce(plugin.keys, key)
        end
        return plugin
    end
    --- With `live` false, only the names become known, so that a reference to them is no mistake.
    local function gather(plugin, spec, path, live)
        local ____live_15
        if live then
            ____live_15 = __TS__ArrayIncludes(plugin.fragments, spec)
        else
            ____live_15 = seen[spec] ~= nil
        end
        if ____live_15 then
            return
        end
        if #path > MAX_DEPTH then
            error(
                ("its dependencies nest more than " .. tostring(MAX_DEPTH)) .. " deep",
                0
            )
        end
        seen[spec] = true
        if type(spec.main) == "string" then
            plugin.main = spec.main
        end
        if live then
            local ____plugin_fragments_16 = plugin.fragments
            ____plugin_fragments_16[#____plugin_fragments_16 + 1] = spec
        end
        if live then
            checkFields(
                spec,
                ice.manager,
                plugin.name,
                path,
                plan.problems
            )
        end
        for ____, field in ipairs({"dependencies", "specs"}) do
            for ____, child in ipairs(specList(spec[field])) do
                do
                    local ____array_17 = __TS__SparseArrayNew(unpack(path))
                    __TS__SparseArrayPush(____array_17, field)
                    local childPath = {__TS__SparseArraySpread(____array_17)}
                    local bare = child[1] ~= nil and pluginUrl(child) == nil and (next(child, 1)) == nil
                    local ____temp_18
                    if bare and child.dir == nil then
                        ____temp_18 = nil
                    else
                        ____temp_18 = pluginFor(child, childPath)
                    end
                    local other = ____temp_18
                    if other then
                        gather(other, child, childPath, live)
                    end
                    if not live then
                        goto __continue24
                    end
                    if field == "dependencies" then
                        references[#references + 1] = {
                            plugin,
                            other and other.name or tostring(child[1])
                        }
                    elseif other and not child.optional then
                        standalone[other] = true
                    end
                end
                ::__continue24::
            end
        end
    end
    local function gatherKey(key, owners)
        local path = {"plugins", key}
        local given = ice.plugins[key]
        local spec = type(given) == "string" and ({[1] = given}) or given
        local ____temp_23
        if isTable(spec) and pluginName(spec) ~= nil then
            ____temp_23 = spec
        else
            local ____opt_21 = owners[1]
            ____temp_23 = ____opt_21 and ____opt_21.spec
        end
        local named = ____temp_23
        local plugin = named and pluginFor(named, path, key)
        if spec ~= nil and spec ~= false and (not isTable(spec) or not plugin) then
            local advice = suggest(
                key,
                sortedKeys(ice.plugins)
            )
            local ____plan_problems_24 = plan.problems
            ____plan_problems_24[#____plan_problems_24 + 1] = {message = (("Ice.plugins." .. key) .. " must be a spec with \"owner/repo\", url or dir") .. advice, path = path}
        end
        if not plugin then
            return
        end
        for ____, owner in ipairs(owners) do
            addOnce(plugin.modules, owner.planned.name)
        end
        if not isTable(spec) then
            removed[plugin] = true
            plugin.reason = ("Ice.plugins." .. key) .. " was removed"
            return gather(plugin, named, path, false)
        end
        if not counts(spec, owners) then
            if owners[1] and not (standalone[plugin] ~= nil) then
                plugin.reason = ("its module " .. owners[1].planned.name) .. " is off"
            end
            return gather(plugin, spec, path, false)
        end
        if named ~= spec then
            gather(plugin, {[1] = named[1], url = named.url, dir = named.dir, name = named.name}, path, true)
        end
        local replaced = not (declaredBy[spec] ~= nil)
        if not replaced then
            gather(plugin, spec, path, true)
        end
        for ____, ____value in ipairs(owners) do
            local planned = ____value.planned
            local own = ____value.spec
            local ____planned_enabled_28 = planned.enabled
            if ____planned_enabled_28 then
                local ____own_27 = own
                local ____opt_25 = owners[1]
                ____planned_enabled_28 = ____own_27 ~= (____opt_25 and ____opt_25.spec)
            end
            if ____planned_enabled_28 and own ~= spec then
                gather(plugin, own, path, true)
            elseif planned.enabled and not replaced and not planned.builtin then
                gather(plugin, own, path, true)
            end
        end
        if replaced then
            gather(plugin, spec, path, true)
        end
        if spec.optional then
            return
        end
        standalone[plugin] = true
        local owner = __TS__ArrayFind(
            owners,
            function(____, each) return each.planned.enabled end
        )
        plugin.reason = owner and ("its module " .. owner.planned.name) .. " is on" or ("Ice.plugins." .. key) .. " adds it"
    end
    local owners = ownersByKey(plan)
    local ownKeys = __TS__ArrayFilter(
        sortedKeys(ice.plugins),
        function(____, key) return owners[key] == nil end
    )
    local ____array_30 = __TS__SparseArrayNew(unpack(sortedKeys(owners)))
    __TS__SparseArrayPush(
        ____array_30,
        unpack(ownKeys)
    )
    for ____, key in ipairs({__TS__SparseArraySpread(____array_30)}) do
        local problem = failureOf(
            "plugin " .. key,
            function() return gatherKey(key, owners[key] or ({})) end
        )
        if problem then
            local ____plan_problems_29 = plan.problems
            ____plan_problems_29[#____plan_problems_29 + 1] = __TS__ObjectAssign({path = {"plugins", key}}, problem)
        end
    end
    for index, spec in ipairs(ice.plugins) do
        for ____, item in ipairs(specList(spec)) do
            local plugin = pluginFor(item, {"plugins", index})
            if plugin then
                gather(plugin, item, {"plugins", index}, true)
            end
            if plugin then
                standalone[plugin] = true
            end
        end
    end
    for ____, ____value in ipairs(references) do
        local from = ____value[1]
        local name = ____value[2]
        local other = byName[name] or plan.allPlugins[name]
        if other then
            addOnce(from.dependencies, other.name)
        else
            local advice = suggest(
                name,
                sortedKeys(plan.allPlugins)
            )
            local message = (((("plugin " .. from.name) .. " depends on ") .. name) .. ", which no one declares") .. advice
            local ____plan_problems_33 = plan.problems
            local ____message_32 = message
            local ____array_31 = __TS__SparseArrayNew(unpack(from.path))
            __TS__SparseArrayPush(____array_31, "dependencies")
            ____plan_problems_33[#____plan_problems_33 + 1] = {
                message = ____message_32,
                path = {__TS__SparseArraySpread(____array_31)}
            }
        end
    end
    local visited = {}
    local trail = {}
    local function switchedOn(plugin)
        if #plugin.fragments == 0 or removed[plugin] ~= nil and not (standalone[plugin] ~= nil) then
            return false
        end
        local ____allowed_34
        if allowed then
            ____allowed_34 = nil
        else
            ____allowed_34 = "Neovim was started with --noplugin"
        end
        local off = ____allowed_34
        local problem = failureOf(
            "plugin " .. plugin.name,
            function()
                if off ~= nil then
                    return
                end
                mergeFragments(plugin, ice)
                local ____plugin_spec_35 = plugin.spec
                local enabled = ____plugin_spec_35.enabled
                local cond = ____plugin_spec_35.cond
                if enabled ~= nil and not valueOf(enabled) then
                    off = "its spec has enabled = false"
                else
                    local ____temp_37 = cond ~= nil
                    if ____temp_37 then
                        local ____temp_36
                        if type(cond) == "function" then
                            ____temp_36 = cond(plugin)
                        else
                            ____temp_36 = cond
                        end
                        ____temp_37 = not ____temp_36
                    end
                    if ____temp_37 then
                        off = "its cond is false"
                    elseif plugin.url == nil and plugin.spec.dir == nil then
                        error("it needs \"owner/repo\", url or dir", 0)
                    end
                end
            end
        )
        if problem then
            local ____plan_problems_38 = plan.problems
            ____plan_problems_38[#____plan_problems_38 + 1] = __TS__ObjectAssign({path = plugin.path}, problem)
        end
        plugin.reason = problem and problem.message or off or plugin.reason
        return not problem and off == nil
    end
    --- Adds a plugin after its dependencies. Returns whether it can be waited for, which a cycle cannot.
    local function visit(plugin)
        local loop = __TS__ArrayIndexOf(trail, plugin.name)
        if loop >= 0 then
            local ____table_concat_42 = table.concat
            local ____array_41 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(trail, loop)))
            __TS__SparseArrayPush(____array_41, plugin.name)
            local cycle = ____table_concat_42(
                {__TS__SparseArraySpread(____array_41)},
                " -> "
            )
            local ____plan_problems_43 = plan.problems
            ____plan_problems_43[#____plan_problems_43 + 1] = {message = "plugins depend on each other in a cycle: " .. cycle, path = plugin.path}
            return false
        end
        if visited[plugin] ~= nil then
            return plugin.enabled
        end
        visited[plugin] = true
        if not switchedOn(plugin) then
            return false
        end
        if not (standalone[plugin] ~= nil) then
            plugin.reason = tostring(trail[#trail]) .. " depends on it"
        end
        trail[#trail + 1] = plugin.name
        plugin.dependencies = __TS__ArrayFilter(
            plugin.dependencies,
            function(____, name) return visit(byName[name]) end
        )
        table.remove(trail)
        local ____plugin_44 = plugin
        local spec = ____plugin_44.spec
        local triggered = (spec.event or spec.cmd or spec.ft or spec.keys) ~= nil
        local byDefault = not (standalone[plugin] ~= nil) or vim.tbl_get(ice.lazy, "defaults", "lazy") == true
        local ____plugin_46 = plugin
        local ____spec_lazy_45 = spec.lazy
        if ____spec_lazy_45 == nil then
            ____spec_lazy_45 = triggered or byDefault
        end
        ____plugin_46.lazy = ____spec_lazy_45
        local events = spec.event or ({})
        spec.event = __TS__ArrayFilter(
            events,
            function(____, event) return event ~= "VeryLazy" and event ~= "User VeryLazy" end
        )
        plugin.deferred = #spec.event < #events
        plugin.enabled = true
        local ____plan_plugins_47 = plan.plugins
        ____plan_plugins_47[#____plan_plugins_47 + 1] = plugin
        return true
    end
    for ____, ____value in ipairs(entries(byName)) do
        local plugin = ____value[2]
        if standalone[plugin] ~= nil then
            visit(plugin)
        end
    end
    for ____, planned in ipairs(plan.modules) do
        attachModule(plan, planned)
    end
end
return ____exports
