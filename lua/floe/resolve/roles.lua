-- Generated from src/resolve/roles.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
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
    local ____plan_problems_4 = plan.problems
    ____plan_problems_4[#____plan_problems_4 + 1] = {message = (reason .. ", ") .. cause, path = {"roles", role.name}}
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
            local ____temp_7 = each ~= home and each.enabled
            if ____temp_7 then
                local ____opt_5 = each.parent
                ____temp_7 = (____opt_5 and ____opt_5.enabled) ~= false
            end
            return ____temp_7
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
local function byPlugin(____bindingPattern0, own)
    local home
    local providers
    providers = ____bindingPattern0.providers
    home = ____bindingPattern0.home
    if not (home and home.enabled) or home.module.enabled == true then
        return nil
    end
    if __TS__ArraySome(
        entries(modulePlugins(home.module)),
        function(____, ____bindingPattern0)
            local spec
            spec = ____bindingPattern0[2]
            return own.uses(pluginName(spec) or "")
        end
    ) then
        return nil
    end
    local ____array_13 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        providers,
        function(____, other) return other ~= home end
    )))
    __TS__SparseArrayPush(____array_13, home)
    for ____, each in ipairs({__TS__SparseArraySpread(____array_13)}) do
        local ____vim_split_12 = vim.split
        local ____temp_11
        if each == home then
            ____temp_11 = each.module.rivals
        else
            ____temp_11 = each.module.serves
        end
        for ____, plugin in ipairs(____vim_split_12(____temp_11 or "", "%s+")) do
            do
                local path = own.uses(plugin)
                if not path then
                    goto __continue17
                end
                local rival = (string.gsub(plugin, ":", "'s "))
                local ____temp_10
                if each == home or each.module.enabled == false then
                    ____temp_10 = nil
                else
                    ____temp_10 = each
                end
                local holder = ____temp_10
                return {holder = holder, rival = rival, path = path, reason = "you have " .. rival}
            end
            ::__continue17::
        end
    end
    return nil
end
local function settle(plan, role, choice)
    local ____choice_14 = choice
    local holder = ____choice_14.holder
    local rival = ____choice_14.rival
    local reason = ____choice_14.reason
    local path = ____choice_14.path
    local ____temp_15 = {holder, rival, reason}
    role.holder = ____temp_15[1]
    role.rival = ____temp_15[2]
    role.reason = ____temp_15[3]
    for ____, each in ipairs(role.providers) do
        local on = each == holder or each == role.home and holder ~= nil and (each.enabled or each == holder.parent)
        if on ~= each.enabled or on ~= (each == holder) then
            each.reason = holder and each ~= holder and (((____exports.providerName(holder) .. " is the ") .. role.name) .. ": ") .. reason or reason
        end
        local ____temp_16 = {on, each ~= holder}
        each.enabled = ____temp_16[1]
        each.relieved = ____temp_16[2]
    end
    if not path or not role.home then
        return
    end
    local message = ((((((tostring(rival) .. " has the role ") .. role.name) .. ", so Floe's ") .. ____exports.providerName(role.home)) .. " is off; Ice.modules.") .. role.home.name) .. ".enabled = true keeps both"
    local ____plan_problems_17 = plan.problems
    ____plan_problems_17[#____plan_problems_17 + 1] = {message = message, path = path, note = true}
end
--- `modules` have their own switches so far. `own` is there if the user's files have code.
function ____exports.resolveRoles(ice, plan, modules, own)
    for ____, planned in ipairs(modules) do
        do
            local name = planned.module.role
            if type(name) ~= "string" then
                goto __continue28
            end
            local ____plan_roles_18, ____name_19 = plan.roles, name
            if ____plan_roles_18[____name_19] == nil then
                ____plan_roles_18[____name_19] = {name = name, providers = {}, reason = ""}
            end
            local role = plan.roles[name]
            local ____role_providers_21 = role.providers
            ____role_providers_21[#____role_providers_21 + 1] = planned
            if not planned.parent and (planned.builtin or planned.module.rivals ~= nil) then
                if role.home == nil then
                    role.home = planned
                end
            end
        end
        ::__continue28::
    end
    for ____, ____value in ipairs(entries(plan.roles)) do
        local role = ____value[2]
        local ____role_22 = role
        local home = ____role_22.home
        local choice = byName(ice, plan, role) or bySwitch(role) or own and byPlugin(role, own)
        if choice then
            settle(plan, role, choice)
        elseif home and home.enabled then
            local ____temp_25 = {home, "it is the default"}
            role.holder = ____temp_25[1]
            role.reason = ____temp_25[2]
        else
            local ____role_28 = role
            local ____opt_26 = home or role.providers[1]
            ____role_28.reason = ("the module " .. tostring(____opt_26 and ____opt_26.name)) .. " is off"
        end
    end
end
return ____exports
