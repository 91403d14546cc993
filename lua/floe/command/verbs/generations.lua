-- Generated from src/command/verbs/generations.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local count = ____text.count
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
--- An empty table would be written as a list.
local function asObject(____table)
    return (next(____table)) == nil and vim.empty_dict() or ____table
end
____exports.default = defineVerb({
    usage = "[--json]",
    summary = "List the generations that a rollback can reach",
    flags = {json = true},
    standalone = true,
    run = function(call)
        local ____require_result_readHistory_result_0 = require("floe.lifecycle.update.history").readHistory()
        local current = ____require_result_readHistory_result_0.current
        local generations = ____require_result_readHistory_result_0.generations
        if call.flags.json ~= nil then
            local rows = __TS__ArrayMap(
                generations,
                function(____, ____bindingPattern0)
                    local tools
                    local parsers
                    local plugins
                    local floe
                    local time
                    local parent
                    local id
                    id = ____bindingPattern0.id
                    parent = ____bindingPattern0.parent
                    time = ____bindingPattern0.time
                    floe = ____bindingPattern0.floe
                    plugins = ____bindingPattern0.plugins
                    parsers = ____bindingPattern0.parsers
                    tools = ____bindingPattern0.tools
                    local parts = {
                        plugins = asObject(plugins),
                        parsers = asObject(parsers),
                        tools = asObject(tools)
                    }
                    return __TS__ObjectAssign({
                        id = id,
                        parent = parent,
                        time = time,
                        floe = floe,
                        current = id == current
                    }, parts)
                end
            )
            return printJson(call, rows)
        end
        if #generations == 0 then
            return call.print("no generations yet; the first update records them")
        end
        local rows = __TS__ArrayMap(
            generations,
            function(____, ____bindingPattern0)
                local tools
                local parsers
                local plugins
                local floe
                local time
                local id
                id = ____bindingPattern0.id
                time = ____bindingPattern0.time
                floe = ____bindingPattern0.floe
                plugins = ____bindingPattern0.plugins
                parsers = ____bindingPattern0.parsers
                tools = ____bindingPattern0.tools
                return {
                    ((id == current and "*" or " ") .. " ") .. tostring(id),
                    os.date("%Y-%m-%d %H:%M", time),
                    "Floe " .. require("floe.lifecycle.update.history").short(floe),
                    count(
                        #sortedKeys(plugins),
                        "plugin"
                    ),
                    count(
                        #sortedKeys(parsers),
                        "parser"
                    ),
                    count(
                        #sortedKeys(tools),
                        "tool"
                    )
                }
            end
        )
        for ____, line in ipairs(columns(rows)) do
            call.print(line)
        end
    end
})
return ____exports
