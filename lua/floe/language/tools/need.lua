-- Generated from src/language/tools/need.ts. Do not edit.
local ____exports = {}
--- Each kind of tool, with the module that runs it, and what is lost without one.
____exports.TOOL_KINDS = {{kind = "formatters", host = "format", loss = "nothing is formatted"}, {kind = "linters", host = "lint", loss = "nothing is linted"}, {kind = "debuggers", host = "debug", loss = "nothing can be debugged"}}
function ____exports.formatterNeed(____bindingPattern0, loss)
    if loss == nil then
        loss = ____exports.TOOL_KINDS[1].loss
    end
    local source
    local bin
    local name
    name = ____bindingPattern0.name
    bin = ____bindingPattern0.bin
    source = ____bindingPattern0.package
    return {bin = bin, package = source, cost = (loss .. " with ") .. name, quiet = true}
end
return ____exports
