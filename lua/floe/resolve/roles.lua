-- Generated from src/resolve/roles.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local wordsOf = ____text.wordsOf
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local ____tree = require("floe.model.tree")
local modulePlugins = ____tree.modulePlugins
--- Its name in `Ice.roles`.
____exports.providerName = function(____bindingPattern0)
    local path
    local module
    module = ____bindingPattern0.module
    path = ____bindingPattern0.path
    return module.provider or tostring(path[#path])
end
____exports.rivalName = function(plugin) return (string.gsub(plugin, ":", "'s ")) end
function ____exports.noteOn(____bindingPattern0)
    local home
    local rival
    local name
    name = ____bindingPattern0.name
    rival = ____bindingPattern0.rival
    home = ____bindingPattern0.home
    local ours = (home and home.module.plugins) == nil and "module " .. tostring(home and home.name) or ____exports.providerName(home)
    return ((((((tostring(rival) .. " has the role ") .. name) .. ", so Floe's ") .. ours) .. " is off; Ice.modules.") .. tostring(home and home.name)) .. ".enabled = true keeps both"
end
local function byName(ice, plan, role)
    local wanted = ice.roles[role.name]
    if wanted == nil then
        return nil
    end
    local reason = (("Ice.roles." .. role.name) .. " is ") .. vim.inspect(wanted)
    local holder = __TS__ArrayFind(
        role.providers,
        function(____, each) return ____exports.providerName(each) == wanted end
    )
    local off = __TS__ArrayFind(
        {holder and holder.parent, holder},
        function(____, each) return (each and each.module.enabled) == false and not each.parent end
    )
    if wanted == false or holder and not off then
        return {holder = holder, reason = reason}
    end
    local names = __TS__ArrayMap(
        role.providers,
        function(____, each) return ____exports.providerName(each) end
    )
    local advice = suggest(wanted, names)
    local cause = off and ("but the module " .. off.name) .. " is switched off" or "which is no provider" .. (advice == "" and "; there are " .. table.concat(names, ", ") or advice)
    local ____plan_problems_10 = plan.problems
    ____plan_problems_10[#____plan_problems_10 + 1] = {message = (reason .. ", ") .. cause, path = {"roles", role.name}}
    return nil
end
--- A provider that has been switched on, the user's own before Floe's.
local function bySwitch(____bindingPattern0)
    local home
    local providers
    providers = ____bindingPattern0.providers
    home = ____bindingPattern0.home
    local on = __TS__ArrayFilter(
        providers,
        function(____, each)
            local ____temp_13 = each ~= home and each.enabled
            if ____temp_13 then
                local ____opt_11 = each.parent
                ____temp_13 = (____opt_11 and ____opt_11.enabled) ~= false
            end
            return ____temp_13
        end
    )
    local holder = __TS__ArrayFind(
        on,
        function(____, ____bindingPattern0)
            local builtin
            builtin = ____bindingPattern0.builtin
            return not builtin
        end
    ) or on[1]
    return holder and ({holder = holder, reason = ("the module " .. holder.name) .. " is on"})
end
local function pluginsOf(____bindingPattern0)
    local module
    module = ____bindingPattern0.module
    return __TS__ArrayMap(
        entries(modulePlugins(module)),
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0[2]
            return pluginName(spec) or ""
        end
    )
end
--- Whoever has a spec for Floe's plugin and for another has asked for both.
local function isAskedFor(____bindingPattern0, home, own)
    local providers
    providers = ____bindingPattern0.providers
    local function isShared(name)
        return __TS__ArraySome(
            providers,
            function(____, each) return each ~= home and __TS__ArrayIncludes(
                pluginsOf(each),
                name
            ) end
        )
    end
    return home.module.enabled == true or __TS__ArraySome(
        pluginsOf(home),
        function(____, name) return own.uses(name) ~= nil and not isShared(name) end
    )
end
local function byPlugin(____bindingPattern0, home, own)
    local providers
    providers = ____bindingPattern0.providers
    local ____array_17 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        providers,
        function(____, other) return other ~= home end
    )))
    __TS__SparseArrayPush(____array_17, home)
    for ____, each in ipairs({__TS__SparseArraySpread(____array_17)}) do
        local ____wordsOf_16 = wordsOf
        local ____temp_15
        if each == home then
            ____temp_15 = each.module.rivals
        else
            ____temp_15 = each.module.serves
        end
        for ____, plugin in ipairs(____wordsOf_16(____temp_15)) do
            do
                local path = own.uses(plugin)
                if not path then
                    goto __continue22
                end
                local rival = ____exports.rivalName(plugin)
                local ____temp_14
                if each == home or each.module.enabled == false then
                    ____temp_14 = nil
                else
                    ____temp_14 = each
                end
                local holder = ____temp_14
                return {holder = holder, rival = rival, path = path, reason = rival .. " does its job"}
            end
            ::__continue22::
        end
    end
    return nil
end
local function settle(plan, role, choice)
    local ____choice_18 = choice
    local holder = ____choice_18.holder
    local rival = ____choice_18.rival
    local reason = ____choice_18.reason
    local path = ____choice_18.path
    local ____temp_19 = {holder, rival, reason}
    role.holder = ____temp_19[1]
    role.rival = ____temp_19[2]
    role.reason = ____temp_19[3]
    for ____, each in ipairs(role.providers) do
        local on = each == holder or each == role.home and holder ~= nil and (each.enabled or each == holder.parent)
        if on ~= each.enabled or on ~= (each == holder) then
            each.reason = holder and each ~= holder and (((____exports.providerName(holder) .. " is the ") .. role.name) .. ": ") .. reason or reason
        end
        local ____temp_20 = {on, each ~= holder}
        each.enabled = ____temp_20[1]
        each.relieved = ____temp_20[2]
    end
    if path then
        local ____plan_problems_21 = plan.problems
        ____plan_problems_21[#____plan_problems_21 + 1] = {
            message = ____exports.noteOn(role),
            path = path,
            note = true
        }
    end
end
--- `modules` have their own switches so far. `own` is there if the user's files have code.
function ____exports.resolveRoles(ice, plan, modules, own)
    for ____, planned in ipairs(modules) do
        do
            local name = planned.module.role
            if type(name) ~= "string" then
                goto __continue33
            end
            local ____plan_roles_22, ____name_23 = plan.roles, name
            if ____plan_roles_22[____name_23] == nil then
                ____plan_roles_22[____name_23] = {name = name, providers = {}, reason = ""}
            end
            local role = plan.roles[name]
            local ____role_providers_25 = role.providers
            ____role_providers_25[#____role_providers_25 + 1] = planned
            if not planned.parent and (planned.builtin or planned.module.rivals ~= nil) then
                if role.home == nil then
                    role.home = planned
                end
            end
        end
        ::__continue33::
    end
    for ____, ____value in ipairs(entries(plan.roles)) do
        local role = ____value[2]
        local ____role_26 = role
        local home = ____role_26.home
        local open = own ~= nil and (home and home.enabled) == true and not isAskedFor(role, home, own)
        local ____temp_30 = byName(ice, plan, role) or bySwitch(role)
        if ____temp_30 == nil then
            local ____open_29
            if open then
                ____open_29 = byPlugin(role, home, own)
            else
                ____open_29 = nil
            end
            ____temp_30 = ____open_29
        end
        local choice = ____temp_30
        if choice then
            settle(plan, role, choice)
        elseif home and home.enabled then
            local ____temp_33 = {home, "it is the default", open}
            role.holder = ____temp_33[1]
            role.reason = ____temp_33[2]
            role.open = ____temp_33[3]
        else
            local ____role_36 = role
            local ____opt_34 = home or role.providers[1]
            ____role_36.reason = ("the module " .. tostring(____opt_34 and ____opt_34.name)) .. " is off"
        end
    end
end
return ____exports
