-- Generated from src/lifecycle/reload.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____index = require("floe.apply")
local reapply = ____index.reapply
local ____theme = require("floe.apply.theme")
local applyTheme = ____theme.applyTheme
local currentTheme = ____theme.currentTheme
local isUsable = ____theme.isUsable
local setTheme = ____theme.setTheme
local ____events = require("floe.base.events")
local emit = ____events.emit
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local resetProblems = ____problems.resetProblems
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local fingerprint = ____table.fingerprint
local ____index = require("floe.check")
local checkConfig = ____index.checkConfig
local ____effects = require("floe.config.effects")
local undoEffects = ____effects.undoEffects
local ____index = require("floe.language.servers")
local refresh = ____index.refresh
local ____background = require("floe.manager.background")
local bringToLife = ____background.bringToLife
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local live = ____registry.live
local ____missing = require("floe.manager.missing")
local installMissing = ____missing.installMissing
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local ____fresh_plan = require("floe.lifecycle.fresh_plan")
local freshPlan = ____fresh_plan.freshPlan
--- What each part was when it took effect.
local started = {
    manager = fingerprint({Ice.manager, Ice.lazy}),
    icons = Ice.icons,
    modules = state.plan.modules
}
--- Keys are Floe's own business, and follow a reload.
local function specs(fragments)
    return fingerprint(__TS__ArrayMap(
        fragments,
        function(____, spec) return __TS__ObjectAssign({}, spec, {keys = nil}) end
    ))
end
local function pendingChanges(plan)
    local pending = {}
    if fingerprint({Ice.manager, Ice.lazy}) ~= started.manager then
        pending[#pending + 1] = "the plugin manager"
    end
    if Ice.icons ~= started.icons then
        pending[#pending + 1] = "Ice.icons"
    end
    for ____, ____value in ipairs(entries(live)) do
        local name = ____value[1]
        local plugin = ____value[2]
        local now = plan.allPlugins[name]
        local function triggers(____bindingPattern0)
            local spec
            spec = ____bindingPattern0.spec
            return fingerprint({
                spec.event,
                spec.cmd,
                spec.ft,
                spec.lazy,
                spec.dir
            })
        end
        if not (now and now.enabled) or triggers(now) ~= triggers(plugin.planned) then
            pending[#pending + 1] = name
        elseif not plugin.loaded then
            local ____temp_2 = {now, plugin.dir}
            plugin.planned = ____temp_2[1]
            handleOf(now).dir = ____temp_2[2]
        elseif specs(now.fragments) ~= specs(plugin.planned.fragments) or fingerprint(now.config) ~= fingerprint(plugin.planned.config) then
            pending[#pending + 1] = name
        end
    end
    local function hooked(____bindingPattern0)
        local module
        module = ____bindingPattern0.module
        return (module.setup or module.config) ~= nil
    end
    for ____, before in ipairs(__TS__ArrayFilter(
        started.modules,
        function(____, each) return each.builtin and hooked(each) end
    )) do
        local now = plan.allModules[before.name]
        if not (now and now.enabled) or fingerprint(now.module.settings) ~= fingerprint(before.module.settings) then
            pending[#pending + 1] = "module " .. before.name
        end
    end
    return pending
end
local function look()
    return fingerprint({
        Ice.highlights,
        state.plan.colorschemes[currentTheme() or ""]
    })
end
--- Returns what has changed but needs a restart.
function ____exports.reload()
    local before, oldLook = state.plan, look()
    undoEffects()
    resetProblems()
    local ____freshPlan_result_5 = freshPlan(state.plugins)
    state.plan = ____freshPlan_result_5
    local plan = ____freshPlan_result_5
    local pending = pendingChanges(plan)
    local ____checkConfig_9 = checkConfig
    local ____Ice_8 = Ice
    local ____opt_6 = find("lspconfig")
    ____checkConfig_9(____Ice_8, plan, ____opt_6 and ____opt_6.dir)
    reapply(
        plan,
        before,
        function()
            if not state.plugins then
                return
            end
            bringToLife()
            if not state.shell then
                installMissing()
            end
        end
    )
    local theme = currentTheme()
    if theme ~= nil and look() ~= oldLook and isUsable(plan.colorschemes[theme]) then
        attempt(
            "theme",
            function() return setTheme(theme) end
        )
    end
    attempt("theme", applyTheme)
    attempt("servers", refresh)
    emit("FloeReloaded")
    return pending
end
function ____exports.summary(pending)
    return #pending == 0 and "reloaded" or "reloaded; a restart is needed for " .. table.concat(pending, ", ")
end
return ____exports
