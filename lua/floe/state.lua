-- Generated from src/state.ts. Do not edit.
local ____exports = {}
do
    local ____state = require("floe.base.state")
    ____exports.state = ____state.state
end
return ____exports
