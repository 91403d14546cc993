-- Generated from src/command/verbs/run.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "<module> [arguments]",
    summary = "Call a module's run function",
    args = {1, math.huge},
    complete = function() return __TS__ArrayMap(
        __TS__ArrayFilter(
            state.plan.modules,
            function(____, ____bindingPattern0)
                local module
                module = ____bindingPattern0.module
                return module.run ~= nil
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ) end,
    run = function(call)
        local ____call_args_0 = call.args
        local name = ____call_args_0[1]
        if name == nil then
            name = ""
        end
        local args = __TS__ArraySlice(____call_args_0, 1)
        local planned = state.plan.allModules[name] or error("there is no module " .. name, 0)
        if not planned.enabled then
            error((("module " .. name) .. " is off: ") .. planned.reason, 0)
        end
        local run = planned.module.run or error(("module " .. name) .. " has no run function", 0)
        local result = run(unpack(args))
        if type(result) == "string" then
            call.print(result)
        end
        return result ~= false
    end
})
return ____exports
