-- Generated from src/live/fresh_plan.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____custom = require("floe.config.custom")
local runCustom = ____custom.runCustom
local ____declare = require("floe.config.declare")
local declareBuiltins = ____declare.declareBuiltins
local ____ice = require("floe.config.ice")
local createIce = ____ice.createIce
local ____problems = require("floe.config.problems")
local attempt = ____problems.attempt
local ____options = require("floe.core.options")
local setLeaders = ____options.setLeaders
local ____resolve = require("floe.module.resolve")
local resolve = ____resolve.resolve
local ____text = require("floe.util.text")
local matches = ____text.matches
--- Fills a new `Ice` from the files as they are now, and resolves it. Nothing is applied.
function ____exports.freshPlan(plugins)
    local loaded = _G.package.loaded
    for name in pairs(loaded) do
        if __TS__ArraySome(
            {"^floe%.modules%.features%.", "^floe%.modules%.langs%.", "^custom%."},
            function(____, pattern) return matches(name, pattern) end
        ) then
            loaded[name] = nil
        end
    end
    _G.Ice = createIce()
    setLeaders()
    declareBuiltins()
    attempt("custom", runCustom)
    return resolve(Ice, plugins)
end
return ____exports
