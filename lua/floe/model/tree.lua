-- Generated from src/model/tree.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local listOrNamed = ____table.listOrNamed
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
--- Every module and child module, parents first and otherwise by name.
function ____exports.allModules(modules, problems)
    local rows = {}
    local open = {}
    local function visit(children, parent)
        for ____, ____value in ipairs(listOrNamed(children)) do
            local key = ____value[1]
            local module = ____value[2]
            do
                local name = parent and (parent.name .. ".") .. tostring(key) or tostring(key)
                local ____parent_1
                if parent then
                    local ____array_0 = __TS__SparseArrayNew(unpack(parent.path))
                    __TS__SparseArrayPush(____array_0, "modules", key)
                    ____parent_1 = {__TS__SparseArraySpread(____array_0)}
                else
                    ____parent_1 = {"modules", key}
                end
                local path = ____parent_1
                if module == false then
                    goto __continue4
                end
                if not isTable(module) then
                    local message = ((((("module " .. name) .. " must be a table, not a ") .. type(module)) .. "; its switch is Ice.modules.") .. name) .. ".enabled"
                    problems[#problems + 1] = {message = message, path = path}
                elseif open[module] ~= nil then
                    problems[#problems + 1] = {message = ("module " .. name) .. " contains itself", path = path}
                elseif #path >= MAX_DEPTH then
                    problems[#problems + 1] = {
                        message = ((("module " .. tostring(path[2])) .. " nests tables more than ") .. tostring(MAX_DEPTH)) .. " deep",
                        path = path
                    }
                else
                    local row = {name = name, module = module, path = path, parent = parent and parent.name}
                    rows[#rows + 1] = row
                    if module.modules == nil then
                        goto __continue4
                    end
                    open[module] = true
                    visit(module.modules, row)
                    open[module] = nil
                end
            end
            ::__continue4::
        end
    end
    visit(modules)
    return rows
end
local SPELLINGS = {"plugins", "uses", "packages"}
--- A module's specs by key, whichever way it spells them. Strings and list items become keyed tables in place.
function ____exports.modulePlugins(module)
    local all
    for ____, field in ipairs(SPELLINGS) do
        do
            local specs = module[field]
            if not isTable(specs) then
                goto __continue13
            end
            if all == nil then
                all = {}
            end
            for key, given in pairs(specs) do
                do
                    local spec = type(given) == "string" and ({[1] = given}) or given
                    if not isTable(spec) then
                        goto __continue15
                    end
                    specs[key] = spec
                    all[type(key) == "string" and key or (pluginName(spec) or tostring(key))] = spec
                end
                ::__continue15::
            end
        end
        ::__continue13::
    end
    return all
end
return ____exports
