-- Generated from src/resolve/gather.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local shippedModules = ____shipped.shippedModules
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
local specList = ____spec_names.specList
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local ____spec_merge = require("floe.resolve.spec_merge")
local checkFields = ____spec_merge.checkFields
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
local function pluginFor(all, spec, path, key)
    local ____all_6 = all
    local plan = ____all_6.plan
    local byName = ____all_6.byName
    local url = pluginUrl(spec)
    local ____temp_7
    if url == nil then
        ____temp_7 = nil
    else
        ____temp_7 = githubRepo(url)
    end
    local repo = ____temp_7
    local name = pluginName(spec)
    if name == nil then
        return nil
    end
    local ____temp_8
    if spec.name == nil then
        ____temp_8 = plan.allPlugins[repo or name]
    else
        ____temp_8 = nil
    end
    local known = ____temp_8
    local ____byName_11, ____temp_12 = byName, known and known.name or name
    if ____byName_11[____temp_12] == nil then
        ____byName_11[____temp_12] = {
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
    local ____plan_allPlugins_14, ____plugin_name_15 = plan.allPlugins, plugin.name
    if ____plan_allPlugins_14[____plugin_name_15] == nil then
        ____plan_allPlugins_14[____plugin_name_15] = plugin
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
local function gather(all, plugin, spec, path, live)
    local ____all_16 = all
    local ice = ____all_16.ice
    local plan = ____all_16.plan
    local standalone = ____all_16.standalone
    local seen = ____all_16.seen
    local references = ____all_16.references
    local ____live_17
    if live then
        ____live_17 = __TS__ArrayIncludes(plugin.fragments, spec)
    else
        ____live_17 = seen[spec] ~= nil
    end
    if ____live_17 then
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
        local ____plugin_fragments_18 = plugin.fragments
        ____plugin_fragments_18[#____plugin_fragments_18 + 1] = spec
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
                local ____array_19 = __TS__SparseArrayNew(unpack(path))
                __TS__SparseArrayPush(____array_19, field)
                local childPath = {__TS__SparseArraySpread(____array_19)}
                local bare = child[1] ~= nil and pluginUrl(child) == nil and (next(child, 1)) == nil
                local ____temp_20
                if bare and child.dir == nil then
                    ____temp_20 = nil
                else
                    ____temp_20 = pluginFor(all, child, childPath)
                end
                local other = ____temp_20
                if other then
                    gather(
                        all,
                        other,
                        child,
                        childPath,
                        live
                    )
                end
                if not live then
                    goto __continue23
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
            ::__continue23::
        end
    end
end
local function gatherKey(all, key, owners)
    local ____all_23 = all
    local ice = ____all_23.ice
    local plan = ____all_23.plan
    local standalone = ____all_23.standalone
    local removed = ____all_23.removed
    local path = {"plugins", key}
    local given = ice.plugins[key]
    local spec = type(given) == "string" and ({[1] = given}) or given
    local ____temp_26
    if isTable(spec) and pluginName(spec) ~= nil then
        ____temp_26 = spec
    else
        local ____opt_24 = owners[1]
        ____temp_26 = ____opt_24 and ____opt_24.spec
    end
    local named = ____temp_26
    local plugin = named and pluginFor(all, named, path, key)
    if spec ~= nil and spec ~= false and (not isTable(spec) or not plugin) then
        local advice = suggest(
            key,
            sortedKeys(ice.plugins)
        )
        local ____plan_problems_27 = plan.problems
        ____plan_problems_27[#____plan_problems_27 + 1] = {message = (("Ice.plugins." .. key) .. " must be a spec with \"owner/repo\", url or dir") .. advice, path = path}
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
        return gather(
            all,
            plugin,
            named,
            path,
            false
        )
    end
    if not counts(spec, owners) then
        if owners[1] and not (standalone[plugin] ~= nil) then
            plugin.reason = ("its module " .. owners[1].planned.name) .. " is off"
        end
        return gather(
            all,
            plugin,
            spec,
            path,
            false
        )
    end
    if named ~= spec then
        gather(
            all,
            plugin,
            {[1] = named[1], url = named.url, dir = named.dir, name = named.name},
            path,
            true
        )
    end
    local replaced = not (declaredBy[spec] ~= nil)
    if not replaced then
        gather(
            all,
            plugin,
            spec,
            path,
            true
        )
    end
    for ____, ____value in ipairs(owners) do
        local planned = ____value.planned
        local own = ____value.spec
        local ____planned_enabled_31 = planned.enabled
        if ____planned_enabled_31 then
            local ____own_30 = own
            local ____opt_28 = owners[1]
            ____planned_enabled_31 = ____own_30 ~= (____opt_28 and ____opt_28.spec)
        end
        if ____planned_enabled_31 and own ~= spec then
            gather(
                all,
                plugin,
                own,
                path,
                true
            )
        elseif planned.enabled and not replaced and not planned.builtin then
            gather(
                all,
                plugin,
                own,
                path,
                true
            )
        end
    end
    if replaced then
        gather(
            all,
            plugin,
            spec,
            path,
            true
        )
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
local function linkDependencies(____bindingPattern0)
    local references
    local byName
    local plan
    plan = ____bindingPattern0.plan
    byName = ____bindingPattern0.byName
    references = ____bindingPattern0.references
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
            local ____plan_problems_34 = plan.problems
            local ____message_33 = message
            local ____array_32 = __TS__SparseArrayNew(unpack(from.path))
            __TS__SparseArrayPush(____array_32, "dependencies")
            ____plan_problems_34[#____plan_problems_34 + 1] = {
                message = ____message_33,
                path = {__TS__SparseArraySpread(____array_32)}
            }
        end
    end
end
function ____exports.gatherPlugins(ice, plan)
    local all = {
        ice = ice,
        plan = plan,
        byName = {},
        standalone = {},
        removed = {},
        seen = {},
        references = {}
    }
    local owners = ownersByKey(plan)
    local ownKeys = __TS__ArrayFilter(
        sortedKeys(ice.plugins),
        function(____, key) return owners[key] == nil end
    )
    local ____array_36 = __TS__SparseArrayNew(unpack(sortedKeys(owners)))
    __TS__SparseArrayPush(
        ____array_36,
        unpack(ownKeys)
    )
    for ____, key in ipairs({__TS__SparseArraySpread(____array_36)}) do
        local problem = failureOf(
            "plugin " .. key,
            function() return gatherKey(all, key, owners[key] or ({})) end
        )
        if problem then
            local ____plan_problems_35 = plan.problems
            ____plan_problems_35[#____plan_problems_35 + 1] = __TS__ObjectAssign({path = {"plugins", key}}, problem)
        end
    end
    for index, spec in ipairs(ice.plugins) do
        for ____, item in ipairs(specList(spec)) do
            local plugin = pluginFor(all, item, {"plugins", index})
            if plugin then
                gather(
                    all,
                    plugin,
                    item,
                    {"plugins", index},
                    true
                )
            end
            if plugin then
                all.standalone[plugin] = true
            end
        end
    end
    linkDependencies(all)
    return all
end
return ____exports
