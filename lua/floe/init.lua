-- Generated from src/init.ts. Do not edit.
local ____exports = {}
local ____custom = require("floe.config.custom")
local runCustom = ____custom.runCustom
local ____declare = require("floe.config.declare")
local declareBuiltins = ____declare.declareBuiltins
local ____ice = require("floe.config.ice")
local createIce = ____ice.createIce
local ____problems = require("floe.config.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____deferred = require("floe.core.deferred")
local begin = ____deferred.begin
local later = ____deferred.later
local ____events = require("floe.core.events")
local emit = ____events.emit
local ____options = require("floe.core.options")
local setOptions = ____options.setOptions
local ____profile = require("floe.core.profile")
local timed = ____profile.timed
local ____runtimepath = require("floe.core.runtimepath")
local addFloe = ____runtimepath.addFloe
local ____apply = require("floe.module.apply")
local apply = ____apply.apply
local ____keymaps = require("floe.module.keymaps")
local rememberStockKeys = ____keymaps.rememberStockKeys
local ____resolve = require("floe.module.resolve")
local resolve = ____resolve.resolve
local ____state = require("floe.state")
local state = ____state.state
local ____problem_notice = require("floe.ui.problem_notice")
local announceProblems = ____problem_notice.announceProblems
do
    local ____export = require("floe.api")
    for ____exportKey, ____exportValue in pairs(____export) do
        if ____exportKey ~= "default" then
            ____exports[____exportKey] = ____exportValue
        end
    end
end
do
    local ____problems = require("floe.config.problems")
    ____exports.problems = ____problems.problems
end
local function phase(name, body)
    timed(
        "phase",
        name,
        function() return attempt(name, body) end
    )
end
function ____exports.start()
    if vim.g.floe_ready ~= nil then
        return
    end
    vim.g.floe_ready = false
    phase(
        "core",
        function()
            _G.Ice = createIce()
            addFloe()
            setOptions()
            rememberStockKeys()
        end
    )
    phase("declare", declareBuiltins)
    phase("custom", runCustom)
    phase(
        "resolve",
        function()
            state.plan = resolve(Ice, state.plugins)
            for ____, problem in ipairs(state.plan.problems) do
                report(problem)
            end
        end
    )
    later(
        "check",
        function()
            if ran.code then
                require("floe.check.index").checkConfig(Ice, state.plan)
            end
        end
    )
    phase(
        "apply",
        function() return apply(state.plan) end
    )
    begin(function()
        announceProblems()
        vim.g.floe_ready = true
        emit("FloeReady")
    end)
end
return ____exports
