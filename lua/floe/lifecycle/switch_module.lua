-- Generated from src/lifecycle/switch_module.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____choices = require("floe.config.choices")
local saveChoice = ____choices.saveChoice
local ____fresh_plan = require("floe.lifecycle.fresh_plan")
local freshPlan = ____fresh_plan.freshPlan
--- Saves the choice for each module, and in the editor applies it. Returns what is left to say, if anything.
-- Raises on an unknown name, with nothing saved, and if the user's files overrule a choice.
function ____exports.switchModules(names, wanted)
    local ____state_plan_0 = state.plan
    local allModules = ____state_plan_0.allModules
    local roles = ____state_plan_0.roles
    for ____, name in ipairs(names) do
        if not allModules[name] then
            error(
                ("there is no module " .. name) .. suggest(
                    name,
                    sortedKeys(allModules)
                ),
                0
            )
        end
    end
    for ____, name in ipairs(names) do
        local ____wanted_4
        if wanted then
            local ____roles_3 = roles
            local ____opt_1 = allModules[name]
            ____wanted_4 = ____roles_3[____opt_1 and ____opt_1.module.role or ""]
        else
            ____wanted_4 = nil
        end
        local role = ____wanted_4
        for ____, other in ipairs(role and role.providers or ({})) do
            if other ~= (role and role.home) then
                saveChoice(other.name, nil)
            end
        end
        saveChoice(name, wanted)
    end
    local pending = state.shell and ({}) or require("floe.lifecycle.reload").reload()
    local plan = state.shell and freshPlan(true) or state.plan
    for ____, name in ipairs(names) do
        do
            local now = plan.allModules[name]
            if (now and now.enabled) == wanted then
                goto __continue11
            end
            local kept = ((((name .. " ") .. (wanted and "off" or "on")) .. " (") .. tostring(now and now.reason)) .. ")"
            error((("the choice is saved, but your files keep " .. kept) .. "; see :Floe why ") .. name, 0)
        end
        ::__continue11::
    end
    return #pending > 0 and require("floe.lifecycle.reload").summary(pending) or nil
end
return ____exports
