-- Generated from src/model/shape.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
function ____exports.fits(shape, value)
    local ____shape_0 = shape
    local takes = ____shape_0.takes
    local values = ____shape_0.values
    if takes[type(value)] or takes.any then
        return true
    end
    local ____opt_1 = values
    return (____opt_1 and __TS__ArrayIncludes(values, value)) == true or takes["function"] == true and vim.is_callable(value)
end
return ____exports
