-- Generated from src/resolve/rows.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local valueOf = ____table.valueOf
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____validate = require("floe.resolve.validate")
local guarded = ____validate.guarded
local function autocmdFault(row)
    if not isTable(row) or row[1] == nil or row[3] == nil then
        return "an autocommand is written { event, pattern, command or function }"
    end
    local unknown = __TS__ArrayFind(
        toList(row[1]),
        function(____, event) return vim.fn.exists("##" .. tostring(event)) == 0 end
    )
    if unknown == nil then
        return nil
    end
    return ("there is no event " .. tostring(unknown)) .. suggest(
        unknown,
        vim.fn.getcompletion("", "event")
    )
end
local function commandFault(row)
    if not isTable(row) or type(row[1]) ~= "string" or row[2] == nil then
        return "a command is written { name, command or function, opts? }"
    end
    if matches(row[1], "^%u%w*$") then
        return nil
    end
    return ("the command " .. row[1]) .. " must start with a capital, and have only letters and digits"
end
function ____exports.resolveRows(plan, planned)
    for ____, field in ipairs({"autocmds", "cmds"}) do
        do
            local given = planned.module[field]
            if not given then
                goto __continue10
            end
            local label = "module " .. planned.name
            local faultOf = field == "autocmds" and autocmdFault or commandFault
            local ____guarded_5 = guarded
            local ____plan_4 = plan
            local ____array_0 = __TS__SparseArrayNew(unpack(planned.path))
            __TS__SparseArrayPush(____array_0, field)
            ____guarded_5(
                ____plan_4,
                label,
                {__TS__SparseArraySpread(____array_0)},
                function()
                    local rows = valueOf(given) or ({})
                    if not isTable(rows) then
                        error(
                            (field .. " must be a list, not a ") .. type(rows),
                            0
                        )
                    end
                    if type(rows[1]) == "string" then
                        error(field .. " is a list of rows; put this row in another pair of braces", 0)
                    end
                    planned[field] = planned.builtin and rows or __TS__ArrayFilter(
                        rows,
                        function(____, row, index)
                            local fault = faultOf(row)
                            if fault ~= nil then
                                local ____plan_problems_3 = plan.problems
                                local ____temp_2 = (label .. ": ") .. fault
                                local ____array_1 = __TS__SparseArrayNew(unpack(planned.path))
                                __TS__SparseArrayPush(____array_1, field, index + 1)
                                ____plan_problems_3[#____plan_problems_3 + 1] = {
                                    message = ____temp_2,
                                    path = {__TS__SparseArraySpread(____array_1)}
                                }
                            end
                            return fault == nil
                        end
                    )
                end
            )
        end
        ::__continue10::
    end
end
return ____exports
