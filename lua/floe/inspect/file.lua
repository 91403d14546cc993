-- Generated from src/inspect/file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local ____choice = require("floe.language.choice")
local choicesFor = ____choice.choicesFor
local judgeChoice = ____choice.judgeChoice
local ____config = require("floe.language.servers.config")
local plainProgram = ____config.plainProgram
local ____outages = require("floe.language.servers.outages")
local outageLines = ____outages.outageLines
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____need = require("floe.language.tools.need")
local TOOL_KINDS = ____need.TOOL_KINDS
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
local ____held_back = require("floe.inspect.held_back")
local heldLine = ____held_back.heldLine
local survey = ____held_back.survey
local function line(kind, name, ____bindingPattern0, bin, file)
    local reason
    local runs
    runs = ____bindingPattern0.runs
    reason = ____bindingPattern0.reason
    local ____temp_0
    if runs and bin ~= nil then
        ____temp_0 = findTool(bin, file)
    else
        ____temp_0 = nil
    end
    local path = ____temp_0
    local copy = (not runs or bin == nil) and "" or (path == nil and ("; " .. bin) .. " is missing" or "; " .. paths.short(path))
    return ((((((("  " .. kind) .. " ") .. name) .. " ") .. (runs and "is chosen" or "does not run")) .. ": ") .. reason) .. copy
end
function ____exports.aboutFile(plan, file, filetype)
    local lines = {(vim.fn.strtrans(paths.short(file)) .. " ") .. (filetype == "" and "has no filetype" or "is " .. filetype)}
    for ____, ____value in ipairs(entries(plan.allModules)) do
        local name = ____value[1]
        local module = ____value[2].module
        local enabled = ____value[2].enabled
        local reason = ____value[2].reason
        do
            if not __TS__ArrayIncludes(
                toList(module.filetypes),
                filetype
            ) then
                goto __continue4
            end
            lines[#lines + 1] = (((("  module " .. name) .. " is ") .. (enabled and "on" or "off")) .. ": ") .. reason
            local ____enabled_3
            if enabled then
                local ____opt_1 = module.exports
                ____enabled_3 = ____opt_1 and ____opt_1.describe
            else
                ____enabled_3 = nil
            end
            local describe = ____enabled_3
            if describe then
                lines[#lines + 1] = "  " .. describe(file)
            end
        end
        ::__continue4::
    end
    for ____, server in ipairs(__TS__ArrayFilter(
        plan.servers,
        function(____, ____bindingPattern0)
            local filetypes
            filetypes = ____bindingPattern0.filetypes
            if filetypes == nil then
                filetypes = {}
            end
            return __TS__ArrayIncludes(filetypes, filetype)
        end
    )) do
        do
            local ____temp_6 = not server.enabled
            if ____temp_6 then
                local ____opt_4 = plan.allModules[server.module or ""]
                ____temp_6 = (____opt_4 and ____opt_4.enabled) == false
            end
            if ____temp_6 then
                goto __continue8
            end
            lines[#lines + 1] = line(
                "server",
                server.key,
                judgeChoice(server, file),
                plainProgram(server),
                file
            )
        end
        ::__continue8::
    end
    for ____, ____value in ipairs(TOOL_KINDS) do
        local kind = ____value.kind
        local host = ____value.host
        local ____plan_allModules_host_enabled_9
        local ____opt_7 = plan.allModules[host]
        if ____opt_7 and ____opt_7.enabled then
            ____plan_allModules_host_enabled_9 = nil
        else
            ____plan_allModules_host_enabled_9 = {runs = false, reason = ("the module " .. host) .. " is off"}
        end
        local off = ____plan_allModules_host_enabled_9
        for ____, choice in ipairs(choicesFor(kind, filetype, file)) do
            lines[#lines + 1] = line(
                string.sub(kind, 1, -2),
                choice.tool.name,
                off or choice,
                choice.tool.bin,
                file
            )
        end
    end
    local ____projectOf_result_10 = projectOf(file)
    local root = ____projectOf_result_10.root
    local ____array_11 = __TS__SparseArrayNew(unpack(lines))
    __TS__SparseArrayPush(
        ____array_11,
        unpack(__TS__ArrayMap(
            outageLines({file = file}),
            function(____, each) return "  " .. each end
        ))
    )
    __TS__SparseArrayPush(
        ____array_11,
        unpack(__TS__ArrayMap(
            __TS__ArrayFilter(
                survey(plan, file),
                function(____, ____bindingPattern0)
                    local project
                    project = ____bindingPattern0.project
                    return project == root
                end
            ),
            function(____, entry) return "  " .. heldLine(entry) end
        ))
    )
    return {__TS__SparseArraySpread(____array_11)}
end
return ____exports
