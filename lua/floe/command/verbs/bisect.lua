-- Generated from src/command/verbs/bisect.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local run = ____process.run
local ____runtimepath = require("floe.base.runtimepath")
local addFloe = ____runtimepath.addFloe
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local count = ____text.count
local matches = ____text.matches
local ____bisect = require("floe.inspect.bisect")
local bisect = ____bisect.bisect
local ____fresh_plan = require("floe.lifecycle.fresh_plan")
local freshPlan = ____fresh_plan.freshPlan
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
--- A trial that has not ended after this many milliseconds counts as bad.
local TIMEOUT = 60000
local function ask(command, env)
    for name, value in pairs(env) do
        vim.env[name] = value
    end
    os.execute(table.concat(
        __TS__ArrayMap(
            command,
            function(____, word) return vim.fn.shellescape(word) end
        ),
        " "
    ))
    do
        while true do
            io.stdout:write("Was that good or bad? [g/b] ")
            io.stdout:flush()
            local answer = (string.match(
                string.lower(io.read("*l") or error("no answer was given", 0)),
                "^%s*([gb])"
            ))
            if answer ~= nil then
                return answer == "b"
            end
        end
    end
end
____exports.default = defineVerb({
    usage = "-- <nvim arguments>",
    summary = "Find the module or plugin that causes a fault",
    rest = true,
    standalone = true,
    background = true,
    run = function(call)
        if call.shell then
            addFloe()
        end
        local plan = call.shell and freshPlan(true) or state.plan
        local asking = call.shell and not __TS__ArrayIncludes(call.rest, "--headless") and vim.uv.guess_handle(0) == "tty"
        local ____array_0 = __TS__SparseArrayNew(
            vim.v.progpath,
            "-u",
            paths.root .. "/init.lua",
            "-n",
            "-i",
            "NONE",
            unpack(asking and ({}) or ({"--headless"}))
        )
        __TS__SparseArrayPush(
            ____array_0,
            unpack(call.rest)
        )
        local command = {__TS__SparseArraySpread(____array_0)}
        local function isBad(without)
            call.progress(((("trying with " .. count(#without.modules, "module")) .. " and ") .. count(#without.plugins, "plugin")) .. " off")
            local env = {
                FLOE_BISECT = vim.json.encode(without),
                FLOE_OFFLINE = "1"
            }
            if asking then
                return ask(command, env)
            end
            local ____run_result_1 = run(command, {env = env, timeout = TIMEOUT})
            local ok = ____run_result_1.ok
            local stderr = ____run_result_1.stderr
            return not ok or matches(stderr, "%f[%w]E%d+:") or matches(stderr, "%f[%w]Error[: ]") or matches(stderr, "stack traceback")
        end
        call.print("the cause is " .. bisect(plan, isBad))
    end
})
return ____exports
