-- Generated from src/command/verbs/trust.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____runtimepath = require("floe.base.runtimepath")
local addFloe = ____runtimepath.addFloe
local ____fresh_plan = require("floe.lifecycle.fresh_plan")
local freshPlan = ____fresh_plan.freshPlan
local ____grant = require("floe.trust.grant")
local grant = ____grant.grant
local revoke = ____grant.revoke
local trustedProjects = ____grant.trustedProjects
local ____held = require("floe.trust.held")
local trustChanged = ____held.trustChanged
local ____project = require("floe.trust.project")
local groundsFor = ____project.groundsFor
local projectOf = ____project.projectOf
local ____project_file = require("floe.trust.project_file")
local chooseProjectFile = ____project_file.chooseProjectFile
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
local function list(call)
    local rows = trustedProjects()
    if call.flags.json ~= nil then
        return printJson(call, rows)
    end
    local lines = columns(__TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local by
            local path
            path = ____bindingPattern0.path
            by = ____bindingPattern0.by
            return {
                vim.fn.strtrans(path),
                by
            }
        end
    ))
    for ____, line in ipairs(#rows == 0 and ({"no project is trusted"}) or lines) do
        call.print(line)
    end
end
--- Has the editor follow. Returns the end of the message.
local function follow(call, root, hasFile)
    if call.shell then
        return ""
    end
    trustChanged(root)
    return hasFile and ", and " .. require("floe.lifecycle.reload").summary(require("floe.lifecycle.reload").reload()) or ""
end
____exports.default = defineVerb({
    usage = "[folder] [--revoke] [--list [--json]]",
    summary = "Let this project's tools, configs and .floe.lua run; take that back; or list what is trusted",
    args = {0, 1},
    flags = {revoke = true, list = true, json = true},
    standalone = true,
    run = function(call)
        if call.shell then
            addFloe()
            chooseProjectFile(false)
            freshPlan(false)
        end
        local ____call_flags_0 = call.flags
        local revoking = ____call_flags_0.revoke
        local listing = ____call_flags_0.list
        local json = ____call_flags_0.json
        if listing == nil and json ~= nil then
            error("--json goes with --list", 0)
        end
        local ____temp_2 = listing ~= nil
        if ____temp_2 then
            local ____revoking_1 = revoking
            if ____revoking_1 == nil then
                ____revoking_1 = call.args[1]
            end
            ____temp_2 = ____revoking_1 ~= nil
        end
        if ____temp_2 then
            error("--list goes alone", 0)
        end
        if listing ~= nil then
            return list(call)
        end
        local given = unpack(call.args, 1, 1)
        local path = given == nil and paths.currentFile() or vim.fn.fnamemodify(given, ":p")
        local gone = given ~= nil and not exists(path)
        if gone and revoking == nil then
            error("there is no " .. given, 0)
        end
        local root = gone and vim.fs.normalize(path, {expand_env = false}) or projectOf(path).root
        local name = vim.fn.strtrans(call.shell and root or paths.short(root))
        if revoking == nil then
            local file = grant(path)
            local also = file == nil and "" or " with its " .. tostring(vim.fs.relpath(root, file))
            return call.print((("trusted " .. name) .. also) .. follow(call, root, file ~= nil))
        end
        local before = groundsFor(root)
        local rest = follow(
            call,
            root,
            revoke(root)
        )
        local still = groundsFor(root)
        if still ~= nil then
            error((name .. " is still trusted, through ") .. still, 0)
        end
        call.print(before == nil and name .. " was not trusted" or (name .. " is no longer trusted") .. rest)
    end
})
return ____exports
