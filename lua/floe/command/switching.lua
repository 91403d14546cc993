-- Generated from src/command/switching.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
--- The verb `enable`, or `disable`.
function ____exports.switchingVerb(wanted)
    local word = wanted and "on" or "off"
    return defineVerb({
        usage = "<module>...",
        summary = ("Turn modules " .. word) .. ", and save that choice",
        args = {1, math.huge},
        complete = function() return __TS__ArrayMap(
            __TS__ArrayFilter(
                entries(state.plan.allModules),
                function(____, ____bindingPattern0)
                    local enabled
                    enabled = ____bindingPattern0[2].enabled
                    return enabled ~= wanted
                end
            ),
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0[1]
                return name
            end
        ) end,
        run = function(call)
            local more = require("floe.lifecycle.switch_module").switchModules(call.args, wanted)
            local next = call.shell and wanted and "the editor fetches what is missing, or `floe sync` does now" or more
            call.print(((((table.concat(call.args, ", ") .. " ") .. (#call.args > 1 and "are" or "is")) .. " ") .. word) .. (next == nil and "" or "; " .. next))
        end
    })
end
return ____exports
