-- Generated from src/language/servers/basis.ts. Do not edit.
local ____exports = {}
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
--- The functions in a language's entry may go by its module's settings.
____exports.basisOf = function(____bindingPattern0)
    local module
    local filetypes
    local entry
    entry = ____bindingPattern0.entry
    filetypes = ____bindingPattern0.filetypes
    module = ____bindingPattern0.module
    if module == nil then
        module = ""
    end
    local ____entry_2 = entry
    local ____filetypes_3 = filetypes
    local ____opt_0 = state.plan.allModules[module]
    return {entry = ____entry_2, filetypes = ____filetypes_3, settings = ____opt_0 and ____opt_0.module.settings}
end
--- A reload makes Floe's own functions anew, from the same lines. One of the user's may have other values around it.
local function identityOf(value)
    local ____temp_4 = type(value) == "function" and debug.getinfo(value, "S") or ({})
    local source = ____temp_4.source
    if source == nil then
        source = ""
    end
    local line = ____temp_4.linedefined
    return vim.startswith(source, ("@" .. paths.root) .. "/lua/floe/") and (source .. ":") .. tostring(line) or value
end
function ____exports.isSame(before, now)
    if before == now then
        return true
    end
    if not isTable(before) or not isTable(now) then
        return identityOf(before) == identityOf(now)
    end
    for key, value in pairs(before) do
        if not ____exports.isSame(value, now[key]) then
            return false
        end
    end
    return vim.tbl_count(before) == vim.tbl_count(now)
end
return ____exports
