-- Generated from src/language/tools/need.ts. Do not edit.
local ____exports = {}
function ____exports.formatterNeed(____bindingPattern0)
    local source
    local bin
    local name
    name = ____bindingPattern0.name
    bin = ____bindingPattern0.bin
    source = ____bindingPattern0.package
    return {bin = bin, package = source, cost = "nothing is formatted with " .. name, quiet = true}
end
return ____exports
