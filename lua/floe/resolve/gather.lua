-- Generated from src/resolve/gather.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local pluginFor, addFragment, gather, gatherImports, gatherAll, SOURCE
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local isShipped = ____shipped.isShipped
local shippedModules = ____shipped.shippedModules
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local githubRepo = ____spec_names.githubRepo
local isSpecList = ____spec_names.isSpecList
local onlyImports = ____spec_names.onlyImports
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
local ____spec_merge = require("floe.resolve.spec_merge")
local checkFields = ____spec_merge.checkFields
local ____validate = require("floe.resolve.validate")
local guarded = ____validate.guarded
function pluginFor(all, spec, path, key)
    local ____all_6 = all
    local plan = ____all_6.plan
    local byName = ____all_6.byName
    local bySource = ____all_6.bySource
    local name = pluginName(spec)
    if name == nil then
        return nil
    end
    local url = pluginUrl(spec)
    local ____temp_7
    if url == nil then
        ____temp_7 = nil
    else
        ____temp_7 = githubRepo(url)
    end
    local repo = ____temp_7
    local source = repo or url or spec.dir
    local ____temp_8
    if source == nil and spec.name == nil then
        ____temp_8 = plan.allPlugins[name]
    else
        ____temp_8 = nil
    end
    local byKey = ____temp_8
    local plugin = byName[name] or bySource[source or ""] or byKey or ({
        name = name,
        keys = {},
        modules = {},
        path = path,
        enabled = false,
        reason = "nothing that is on needs it",
        fragments = {},
        places = {},
        spec = {},
        dependencies = {},
        lazy = true,
        deferred = false
    })
    local first = source ~= nil and not (all.fragments[plugin] ~= nil) and string.lower(name) ~= string.lower(plugin.name)
    if (spec.name ~= nil or first) and name ~= plugin.name and not plugin.shipped then
        byName[plugin.name] = nil
        plugin.name = name
    end
    byName[plugin.name] = plugin
    if name == plugin.name then
        plan.allPlugins[name] = plugin
    else
        local ____plan_allPlugins_9, ____name_10 = plan.allPlugins, name
        if ____plan_allPlugins_9[____name_10] == nil then
            ____plan_allPlugins_9[____name_10] = plugin
        end
    end
    if source ~= nil then
        if bySource[source] == nil then
            bySource[source] = plugin
        end
    end
    if repo ~= nil then
        plan.allPlugins[repo] = plugin
    end
    if key ~= nil then
        if not byName[key] or ran.turns[key] == nil then
            plan.allPlugins[key] = plugin
        end
        addOnce(plugin.keys, key)
    end
    return plugin
end
function addFragment(____bindingPattern0, fragment)
    local fragments
    fragments = ____bindingPattern0.fragments
    local ____fragment_11 = fragment
    local plugin = ____fragment_11.plugin
    local parent = ____fragment_11.parent
    local shipped = ____fragment_11.shipped
    if not (fragments[plugin] ~= nil) then
        fragments[plugin] = {}
    end
    local ____opt_12 = fragments[plugin]
    if ____opt_12 ~= nil then
        local ____fragments_plugin_13 = fragments[plugin]
        ____fragments_plugin_13[#____fragments_plugin_13 + 1] = fragment
    end
    if parent then
        local ____parent_15, ____children_16 = parent, "children"
        if ____parent_15[____children_16] == nil then
            ____parent_15[____children_16] = {}
        end
        local ____parent_children_18 = parent.children
        ____parent_children_18[#____parent_children_18 + 1] = fragment
    end
    if not plugin.shipped then
        plugin.shipped = shipped
    end
end
function gather(all, plugin, spec, path, setting)
    local ____temp_22 = all.seen[spec] ~= nil
    if ____temp_22 then
        local ____temp_21 = not setting
        if not ____temp_21 then
            local ____opt_19 = all.fragments[plugin]
            ____temp_21 = ____opt_19 and __TS__ArraySome(
                all.fragments[plugin],
                function(____, each) return each.spec == spec end
            )
        end
        ____temp_22 = ____temp_21
    end
    local again = ____temp_22
    if again and (setting and setting.needed) then
        addFragment(
            all,
            __TS__ObjectAssign({}, setting, {spec = {}, plugin = plugin, path = path})
        )
    end
    if again then
        return
    end
    all.seen[spec] = true
    if type(spec.main) == "string" then
        plugin.main = spec.main
    end
    local parent = setting and __TS__ObjectAssign({}, setting, {spec = spec, plugin = plugin, path = path})
    if parent then
        addFragment(all, parent)
    end
    if parent then
        checkFields(spec, path, all.plan.problems)
    end
    local ____spec_25 = spec
    local dependencies = ____spec_25.dependencies
    local specs = ____spec_25.specs
    local shipped = setting and setting.shipped
    if dependencies ~= nil then
        local ____gatherAll_31 = gatherAll
        local ____all_29 = all
        local ____dependencies_30 = dependencies
        local ____array_28 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_28, "dependencies")
        ____gatherAll_31(
            ____all_29,
            ____dependencies_30,
            {__TS__SparseArraySpread(____array_28)},
            parent and ({parent = parent, shipped = shipped, needed = true})
        )
    end
    if specs ~= nil then
        local ____gatherAll_35 = gatherAll
        local ____all_33 = all
        local ____specs_34 = specs
        local ____array_32 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_32, "specs")
        ____gatherAll_35(
            ____all_33,
            ____specs_34,
            {__TS__SparseArraySpread(____array_32)},
            parent and ({parent = parent, shipped = shipped})
        )
    end
    if spec.import ~= nil then
        gatherImports(all, spec, path, setting)
    end
end
function gatherImports(all, spec, path, setting)
    for index, value in ipairs(ran.imported[spec] or ({})) do
        local ____gatherAll_39 = gatherAll
        local ____all_37 = all
        local ____value_38 = value
        local ____array_36 = __TS__SparseArrayNew(unpack(path))
        __TS__SparseArrayPush(____array_36, "import", index)
        ____gatherAll_39(
            ____all_37,
            ____value_38,
            {__TS__SparseArraySpread(____array_36)},
            setting
        )
    end
end
function gatherAll(all, value, from, setting)
    eachSpec(
        value,
        from,
        function(spec, path)
            if onlyImports(spec) then
                return gatherImports(all, spec, path, setting)
            end
            local bare = type(spec[1]) == "string" and pluginUrl(spec) == nil and vim.tbl_count(spec) == 1
            if bare and (setting and setting.needed) then
                local ____all_references_42 = all.references
                local ____temp_43 = #____all_references_42 + 1
                ____all_references_42[____temp_43] = {setting.parent, spec[1]}
                return nil
            end
            local ____temp_44
            if bare and not setting then
                ____temp_44 = nil
            else
                ____temp_44 = pluginFor(all, spec, path)
            end
            local plugin = ____temp_44
            if plugin then
                gather(
                    all,
                    plugin,
                    spec,
                    path,
                    setting
                )
            elseif setting then
                local ____all_plan_problems_45 = all.plan.problems
                ____all_plan_problems_45[#____all_plan_problems_45 + 1] = {
                    message = (require("floe.base.words").spell(path) .. " must be ") .. SOURCE,
                    path = path
                }
            end
            if plugin and setting and not setting.needed and not plugin.shipped then
                plugin.reason = ("Ice.plugins." .. tostring(path[2])) .. " adds it"
            end
        end
    )
end
local function isActive(____bindingPattern0)
    local planned
    planned = ____bindingPattern0.planned
    return planned.enabled and not planned.relieved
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
        function(____, each) return isActive(each) end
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
SOURCE = "a spec with \"owner/repo\", url or dir"
local function gatherKey(all, key, owners)
    local ____all_46 = all
    local ice = ____all_46.ice
    local plan = ____all_46.plan
    local removed = ____all_46.removed
    local path = {"plugins", key}
    local given = ice.plugins[key]
    local spec = type(given) == "string" and ({[1] = given}) or given
    if isTable(spec) and not owners[1] and (next(spec)) ~= nil and (isSpecList(spec) or onlyImports(spec)) then
        return gatherAll(all, spec, path, {})
    end
    local ____temp_49
    if isTable(spec) and pluginName(spec) ~= nil then
        ____temp_49 = spec
    else
        local ____opt_47 = owners[1]
        ____temp_49 = ____opt_47 and ____opt_47.spec
    end
    local named = ____temp_49
    local plugin = named and pluginFor(all, named, path, key)
    if spec ~= nil and spec ~= false and (not isTable(spec) or not plugin) then
        local advice = suggest(
            key,
            sortedKeys(ice.plugins)
        )
        local ____plan_problems_50 = plan.problems
        ____plan_problems_50[#____plan_problems_50 + 1] = {message = ((("Ice.plugins." .. key) .. " must be ") .. SOURCE) .. advice, path = path}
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
        return gather(all, plugin, named, path)
    end
    if not counts(spec, owners) then
        local ____opt_51 = owners[1]
        local owner = ____opt_51 and ____opt_51.planned
        if owner and not (all.fragments[plugin] ~= nil) then
            plugin.reason = owner.relieved and owner.reason or ("its module " .. owner.name) .. " is off"
        end
        return gather(all, plugin, spec, path)
    end
    local function add(each)
        return gather(
            all,
            plugin,
            each,
            path,
            {shipped = isShipped(each)}
        )
    end
    if named ~= spec then
        add({[1] = named[1], url = named.url, dir = named.dir, name = named.name})
    end
    local replaced = not (declaredBy[spec] ~= nil)
    if not replaced then
        add(spec)
    end
    for ____, ____value in ipairs(__TS__ArrayFilter(
        owners,
        function(____, each) return isActive(each) end
    )) do
        local planned = ____value.planned
        local own = ____value.spec
        local ____own_55 = own
        local ____opt_53 = owners[1]
        if ____own_55 ~= (____opt_53 and ____opt_53.spec) and own ~= spec or not replaced and not planned.builtin then
            add(own)
        end
    end
    if replaced then
        add(spec)
    end
    if spec.optional then
        return
    end
    local owner = __TS__ArrayFind(
        owners,
        function(____, each) return isActive(each) end
    )
    if owner then
        plugin.reason = ("its module " .. owner.planned.name) .. " is on"
    elseif not plugin.shipped then
        plugin.reason = ("Ice.plugins." .. key) .. " adds it"
    end
end
local function linkDependencies(all)
    local ____all_56 = all
    local plan = ____all_56.plan
    local byName = ____all_56.byName
    local references = ____all_56.references
    for ____, ____value in ipairs(references) do
        local parent = ____value[1]
        local name = ____value[2]
        local ____temp_58 = byName[name] or plan.allPlugins[name]
        local ____array_57 = __TS__SparseArrayNew(unpack(parent.path))
        __TS__SparseArrayPush(____array_57, "dependencies")
        local plugin, path = ____temp_58, {__TS__SparseArraySpread(____array_57)}
        if plugin then
            addFragment(all, {
                spec = {},
                plugin = plugin,
                path = path,
                parent = parent,
                needed = true,
                shipped = parent.shipped
            })
        else
            local advice = suggest(
                name,
                sortedKeys(plan.allPlugins)
            )
            local message = (((("plugin " .. parent.plugin.name) .. " depends on ") .. name) .. ", which no one declares") .. advice
            local ____plan_problems_59 = plan.problems
            ____plan_problems_59[#____plan_problems_59 + 1] = {message = message, path = path}
        end
    end
end
--- Those of Floe's modules, then of the user's, then of the user's files in their turn, then what init.lua has added.
local function keysInOrder(ice, owners)
    if not ran.code then
        return sortedKeys(owners)
    end
    local ____ran_60 = ran
    local turns = ____ran_60.turns
    local function shipped(key)
        local ____opt_61 = owners[key]
        return (____opt_61 and __TS__ArraySome(
            owners[key],
            function(____, ____bindingPattern0)
                local planned
                planned = ____bindingPattern0.planned
                return planned.builtin
            end
        )) == true
    end
    local function rank(key)
        return owners[key] and (shipped(key) and -1 or 0) or (turns[key] or math.huge)
    end
    local keys = sortedKeys(__TS__ObjectAssign({}, ice.plugins, owners))
    table.sort(
        keys,
        function(a, b)
            local ____temp_63
            if rank(a) == rank(b) then
                ____temp_63 = a < b
            else
                ____temp_63 = rank(a) < rank(b)
            end
            return ____temp_63
        end
    )
    return keys
end
function ____exports.gatherPlugins(ice, plan)
    local all = {
        ice = ice,
        plan = plan,
        byName = {},
        bySource = {},
        fragments = {},
        removed = {},
        seen = {},
        references = {}
    }
    local owners = ownersByKey(plan)
    for ____, key in ipairs(keysInOrder(ice, owners)) do
        guarded(
            plan,
            "plugin " .. key,
            {"plugins", key},
            function() return gatherKey(all, key, owners[key] or ({})) end
        )
    end
    for index, spec in ipairs(ice.plugins) do
        guarded(
            plan,
            "Ice.plugins",
            {"plugins", index},
            function() return gatherAll(all, spec, {"plugins", index}, {}) end
        )
    end
    guarded(
        plan,
        "Ice.lazy.spec",
        {"lazy", "spec"},
        function() return gatherAll(all, ice.lazy.spec, {"lazy", "spec"}, {}) end
    )
    linkDependencies(all)
    return all
end
return ____exports
