-- Generated from src/language/tools/launch.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____gate = require("floe.trust.gate")
local judge = ____gate.judge
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____find = require("floe.language.tools.find")
local admitTool = ____find.admitTool
function ____exports.judgeTool(name, file, program, cwd)
    local ____state_plan_0 = state.plan
    local tools = ____state_plan_0.tools
    local ____temp_3
    local ____opt_1 = tools[name]
    if (____opt_1 and ____opt_1.runs) == nil then
        ____temp_3 = tools[vim.fs.basename(program)]
    else
        ____temp_3 = tools[name]
    end
    local ____temp_4 = ____temp_3 or ({})
    local runs = ____temp_4.runs
    local safe = ____temp_4.safe
    local verdict = judge({
        tool = name,
        file = file,
        runs = runs,
        hasSafeMode = safe ~= nil,
        command = {program},
        cwd = cwd
    })
    return __TS__ObjectAssign({}, verdict, {args = verdict.mode == "safe" and (safe or ({})) or ({})})
end
--- How the tool may run for a file now; or why it may not.
function ____exports.clear(name, file, wanted, cwd)
    local program = admitTool(wanted, file)
    if program == nil then
        return "missing"
    end
    local verdict = ____exports.judgeTool(name, file, program, cwd)
    for ____, entry in ipairs(verdict.holds) do
        hold(entry)
    end
    return verdict.mode == "wait" and "waits" or __TS__ObjectAssign({}, verdict, {program = program})
end
return ____exports
