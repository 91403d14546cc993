-- Generated from src/resolve/modules.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____kinds = require("floe.model.generated.kinds")
local ModuleKinds = ____kinds.ModuleKinds
local ____shipped = require("floe.model.shipped")
local builtinNames = ____shipped.builtinNames
local isReplaceable = ____shipped.isReplaceable
local shippedModules = ____shipped.shippedModules
local stepsAside = ____shipped.stepsAside
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local ____tree = require("floe.model.tree")
local allModules = ____tree.allModules
local modulePlugins = ____tree.modulePlugins
local ____hosts = require("floe.resolve.hosts")
local currentHost = ____hosts.currentHost
local elsewhere = ____hosts.elsewhere
local ____roles = require("floe.resolve.roles")
local resolveRoles = ____roles.resolveRoles
local ____validate = require("floe.resolve.validate")
local mend = ____validate.mend
--- Why a module that steps aside stays off, if it does.
local function obstacleTo(ice, module, own)
    for ____, name in ipairs(toList(module.requires)) do
        local required = ice.modules[name]
        if not isTable(required) or required.enabled == false then
            return ("it requires " .. name) .. ", which is switched off"
        end
    end
    for ____, ____value in ipairs(entries(own and modulePlugins(module))) do
        local key = ____value[1]
        local spec = ____value[2]
        if own and own.names(pluginName(spec)) then
            return "you have a spec of your own for " .. key
        end
    end
    return nil
end
--- The switch before requirements: whether the module is on, and why.
local function ownSwitch(ice, module, own)
    if isTable(module.lsp) then
        local server
        for key, declared in pairs(module.lsp) do
            local entry = ice.lsp[key]
            local apart = entry ~= declared and isTable(declared) and isReplaceable(declared)
            if isTable(entry) and entry.enabled == true and not apart and (server == nil or key < server) then
                server = key
            end
        end
        if server ~= nil then
            return true, ("its server " .. server) .. " is enabled"
        end
    end
    if type(module.enabled) == "boolean" then
        return module.enabled, "enabled = " .. tostring(module.enabled)
    end
    local ____temp_2
    if stepsAside(module) and not module.optional then
        ____temp_2 = obstacleTo(ice, module, own)
    else
        ____temp_2 = nil
    end
    local obstacle = ____temp_2
    if obstacle ~= nil then
        return false, obstacle
    end
    return not module.optional, ("it is " .. (module.optional and "off" or "on")) .. " by default"
end
--- A user who replaces `settings` whole still gets the defaults of the fields left out.
local function fillSettings(module, path, problems)
    local ____opt_3 = shippedModules[module]
    local defaults = ____opt_3 and ____opt_3.settings
    if not defaults then
        return
    end
    if ran.code and module.settings ~= nil and not vim.deep_equal(defaults, module.settings) then
        require("floe.check.walk").walk(
            module,
            "Module",
            path,
            problems,
            "settings"
        )
    end
    local settings = isTable(module.settings) and module.settings or ({})
    for field, value in pairs(defaults) do
        if settings[field] == nil then
            settings[field] = vim.deepcopy(value)
        end
    end
    module.settings = settings
end
--- Every module, each with its own switch.
local function listModules(ice, plan, own)
    local all = {}
    for ____, ____value in ipairs(allModules(ice.modules, plan.problems)) do
        local name = ____value.name
        local module = ____value.module
        local path = ____value.path
        local parent = ____value.parent
        local enabled, reason = ownSwitch(ice, module, own)
        local ____name_6 = name
        local ____module_7 = module
        local ____path_8 = path
        local ____temp_9 = (module.filetypes or module.lsp or module.parsers) == nil and "feature" or "lang"
        local ____temp_10 = builtinNames[name] ~= nil and shippedModules[module] ~= nil
        local ____temp_5
        if parent == nil then
            ____temp_5 = nil
        else
            ____temp_5 = plan.allModules[parent]
        end
        local planned = {
            name = ____name_6,
            module = ____module_7,
            path = ____path_8,
            kind = ____temp_9,
            builtin = ____temp_10,
            parent = ____temp_5,
            enabled = enabled,
            asked = module.enabled == true,
            reason = reason,
            plugins = {},
            autocmds = {},
            cmds = {}
        }
        fillSettings(module, path, plan.problems)
        plan.allModules[name] = planned
        all[#all + 1] = planned
    end
    return all
end
local function requirements(planned)
    local names = toList(planned.module.requires)
    return planned.parent and ({
        planned.parent.name,
        unpack(names)
    }) or names
end
local function refuse(switches, planned, cause)
    local ____switches_11 = switches
    local plan = ____switches_11.plan
    local refused = ____switches_11.refused
    local ____plan_problems_14 = plan.problems
    local ____temp_13 = (("module " .. planned.name) .. " ") .. cause
    local ____array_12 = __TS__SparseArrayNew(unpack(planned.path))
    __TS__SparseArrayPush(____array_12, "requires")
    ____plan_problems_14[#____plan_problems_14 + 1] = {
        message = ____temp_13,
        path = {__TS__SparseArraySpread(____array_12)}
    }
    planned.reason = "it " .. cause
    refused[planned] = true
    return false
end
--- Whether the module can be on, with all that it requires. Nothing is switched on until that is known.
local function check(switches, planned)
    local ____switches_15 = switches
    local plan = ____switches_15.plan
    local wanted = ____switches_15.wanted
    local possible = ____switches_15.possible
    local refused = ____switches_15.refused
    local trail = ____switches_15.trail
    if possible[planned] ~= nil then
        return true
    end
    if refused[planned] ~= nil then
        return false
    end
    local loop = __TS__ArrayIndexOf(trail, planned)
    if loop >= 0 then
        local ____array_16 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(trail, loop)))
        __TS__SparseArrayPush(____array_16, planned)
        local names = __TS__ArrayMap(
            {__TS__SparseArraySpread(____array_16)},
            function(____, step) return step.name end
        )
        return refuse(
            switches,
            planned,
            "is in a cycle of requires: " .. table.concat(names, " -> ")
        )
    end
    mend(
        planned.module,
        "Module",
        ModuleKinds,
        planned.path,
        plan.problems
    )
    trail[#trail + 1] = planned
    local cause
    for ____, name in ipairs(requirements(planned)) do
        local required = plan.allModules[name]
        if not required then
            cause = (("requires " .. tostring(name)) .. ", which no one declares") .. suggest(
                name,
                sortedKeys(plan.allModules)
            )
        elseif required.module.enabled == false and not (wanted[required] ~= nil) then
            cause = ("requires " .. name) .. ", which is switched off"
        elseif not check(switches, required) then
            cause = ("requires " .. name) .. ", which cannot be on"
        end
        if cause ~= nil then
            break
        end
    end
    table.remove(trail)
    if refused[planned] ~= nil then
        return false
    end
    if cause ~= nil then
        return refuse(switches, planned, cause)
    end
    possible[planned] = true
    return true
end
local function turnOn(switches, planned)
    local ____switches_17 = switches
    local plan = ____switches_17.plan
    local wanted = ____switches_17.wanted
    local children = ____switches_17.children
    if planned.enabled then
        return
    end
    planned.enabled = true
    for ____, name in ipairs(requirements(planned)) do
        local required = plan.allModules[name]
        if not (wanted[required] ~= nil) and not required.enabled then
            required.reason = planned.name .. " requires it"
        end
        required.asked = true
        turnOn(switches, required)
    end
    local ____plan_modules_18 = plan.modules
    ____plan_modules_18[#____plan_modules_18 + 1] = planned
    for ____, child in ipairs(children[planned] or ({})) do
        if wanted[child] ~= nil and check(switches, child) then
            turnOn(switches, child)
        end
    end
end
function ____exports.resolveModules(ice, plan, own)
    local all = listModules(ice, plan, own)
    resolveRoles(ice, plan, all, own)
    local wanted, children = {}, {}
    local host = currentHost()
    for ____, planned in ipairs(all) do
        local ____planned_enabled_19
        if planned.enabled then
            ____planned_enabled_19 = elsewhere(plan, planned, host)
        else
            ____planned_enabled_19 = nil
        end
        local misplaced = ____planned_enabled_19
        if misplaced ~= nil then
            planned.reason = misplaced
        elseif planned.enabled then
            wanted[planned] = true
        end
        planned.enabled = false
        children[planned] = {}
        if planned.parent then
            local ____opt_20 = children[planned.parent]
            if ____opt_20 ~= nil then
                local ____children_planned_parent_21 = children[planned.parent]
                ____children_planned_parent_21[#____children_planned_parent_21 + 1] = planned
            end
        end
    end
    local switches = {
        plan = plan,
        wanted = wanted,
        children = children,
        possible = {},
        refused = {},
        trail = {}
    }
    for ____, builtin in ipairs({true, false}) do
        for ____, planned in ipairs(all) do
            if planned.builtin == builtin and not planned.parent and wanted[planned] ~= nil and check(switches, planned) then
                turnOn(switches, planned)
            end
        end
    end
    for ____, planned in ipairs(all) do
        local ____opt_23 = planned.parent
        if (____opt_23 and ____opt_23.enabled) == false then
            planned.reason = ("its parent " .. planned.parent.name) .. " is off"
        end
    end
    for ____, role in pairs(plan.roles) do
        do
            local ____opt_25 = role.holder
            if (____opt_25 and ____opt_25.enabled) ~= false then
                goto __continue60
            end
            role.reason = role.holder.reason
            role.holder = nil
        end
        ::__continue60::
    end
end
return ____exports
