-- Generated from src/language/needs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____paths = require("floe.base.paths")
local currentFile = ____paths.currentFile
local ____table = require("floe.base.table")
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____choice = require("floe.language.choice")
local choicesFor = ____choice.choicesFor
local judgeChoice = ____choice.judgeChoice
local ____config = require("floe.language.servers.config")
local serverNeed = ____config.serverNeed
local ____need = require("floe.language.tools.need")
local formatterNeed = ____need.formatterNeed
local TOOL_KINDS = ____need.TOOL_KINDS
function ____exports.allNeeds(plan)
    local needs = {}
    local function isOn(module)
        local ____opt_0 = plan.allModules[module]
        return (____opt_0 and ____opt_0.enabled) == true
    end
    local here = currentFile()
    for ____, server in ipairs(isOn("lsp") and plan.servers or ({})) do
        local ____judgeChoice_result_2 = judgeChoice(server, here)
        local runs = ____judgeChoice_result_2.runs
        local asked = ____judgeChoice_result_2.asked
        local usual = not server.entry.only_if_asked and server.entry.replaces == nil and judgeChoice(server, "/").runs
        local ____temp_3
        if runs or usual then
            ____temp_3 = serverNeed(server)
        else
            ____temp_3 = nil
        end
        local need = ____temp_3
        if need then
            needs[need.bin] = __TS__ObjectAssign({}, need, {extra = server.entry.extra and not asked})
        end
    end
    for ____, ____value in ipairs(TOOL_KINDS) do
        local kind = ____value.kind
        local host = ____value.host
        local loss = ____value.loss
        for ____, filetype in ipairs(sortedKeys(isOn(host) and plan[kind] or ({}))) do
            local ____array_8 = __TS__SparseArrayNew(unpack(choicesFor(kind, filetype, here)))
            __TS__SparseArrayPush(
                ____array_8,
                unpack(choicesFor(kind, filetype, "/"))
            )
            for ____, ____value in ipairs({__TS__SparseArraySpread(____array_8)}) do
                local tool = ____value.tool
                local runs = ____value.runs
                local ____runs_7 = runs
                if ____runs_7 then
                    local ____opt_4 = needs[tool.bin]
                    local ____temp_6 = ____opt_4 and ____opt_4.extra
                    if ____temp_6 == nil then
                        ____temp_6 = needs[tool.bin] == nil
                    end
                    ____runs_7 = ____temp_6
                end
                if ____runs_7 then
                    needs[tool.bin] = formatterNeed(tool, loss)
                end
            end
        end
    end
    return __TS__ArrayMap(
        entries(needs),
        function(____, ____bindingPattern0)
            local need
            need = ____bindingPattern0[2]
            return need
        end
    )
end
return ____exports
