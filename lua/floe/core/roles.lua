-- Generated from src/core/roles.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
--- What the holder of a role exports, or nothing if no provider holds it.
function ____exports.role(name)
    local ____opt_2 = state.plan.roles[name]
    local ____opt_0 = ____opt_2 and ____opt_2.holder
    return ____opt_0 and ____opt_0.module.exports
end
return ____exports
