-- Generated from src/inspect/held_back.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____choice = require("floe.language.choice")
local choicesFor = ____choice.choicesFor
local judgeChoice = ____choice.judgeChoice
local ____gate = require("floe.language.servers.gate")
local judgeServer = ____gate.judgeServer
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____launch = require("floe.language.tools.launch")
local judgeTool = ____launch.judgeTool
local ____held = require("floe.trust.held")
local allHeld = ____held.allHeld
local describe = ____held.describe
local ____project = require("floe.trust.project")
local groundsFor = ____project.groundsFor
local projectOf = ____project.projectOf
function ____exports.heldLine(entry)
    local place = vim.fn.strtrans(paths.short(entry.project))
    return ((("held back in " .. place) .. (entry.never == nil and ", which is not trusted" or "")) .. ": ") .. describe(entry)
end
function ____exports.survey(plan, file)
    if file == nil then
        file = paths.currentFile()
    end
    local expected = {}
    for ____, server in ipairs(plan.servers) do
        do
            local key = server.key
            local entry = server.entry
            local ____judgeChoice_result_runs_2
            if judgeChoice(server, file).runs then
                local ____opt_0 = entry.cmd
                ____judgeChoice_result_runs_2 = ____opt_0 and ____opt_0[1]
            else
                ____judgeChoice_result_runs_2 = nil
            end
            local bin = ____judgeChoice_result_runs_2
            if bin == nil then
                goto __continue3
            end
            local command = {findTool(bin, file) or bin}
            vim.list_extend(
                expected,
                judgeServer({name = entry.server or key, file = file, command = command}).holds
            )
        end
        ::__continue3::
    end
    local ____opt_3 = plan.allModules.lint
    local kinds = ____opt_3 and ____opt_3.enabled and ({"formatters", "linters"}) or ({"formatters"})
    for ____, kind in ipairs(kinds) do
        local chosen = __TS__ArrayFlatMap(
            sortedKeys(plan[kind]),
            function(____, filetype) return choicesFor(kind, filetype, file) end
        )
        for ____, ____value in ipairs(__TS__ArrayMap(
            __TS__ArrayFilter(
                chosen,
                function(____, ____bindingPattern0)
                    local runs
                    runs = ____bindingPattern0.runs
                    return runs
                end
            ),
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return tool
            end
        )) do
            local name = ____value.name
            local bin = ____value.bin
            vim.list_extend(
                expected,
                judgeTool(
                    name,
                    file,
                    findTool(bin, file) or bin
                ).holds
            )
        end
    end
    local ____vim_list_unique_6 = vim.list.unique
    local ____array_5 = __TS__SparseArrayNew(unpack(allHeld()))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(expected)
    )
    return ____vim_list_unique_6(
        {__TS__SparseArraySpread(____array_5)},
        ____exports.heldLine
    )
end
function ____exports.trustLine()
    local ____projectOf_result_7 = projectOf(paths.currentFile())
    local root = ____projectOf_result_7.root
    local grounds = groundsFor(root)
    local verdict = grounds == nil and "is not trusted" or "is trusted, through " .. grounds
    return (vim.fn.strtrans(paths.short(root)) .. " ") .. verdict
end
return ____exports
