-- Generated from src/lifecycle/fresh_plan.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____custom = require("floe.config.custom")
local runCustom = ____custom.runCustom
local ____declare = require("floe.config.declare")
local declareBuiltins = ____declare.declareBuiltins
local ____ice = require("floe.core.ice")
local createIce = ____ice.createIce
local ____options = require("floe.core.options")
local setLeaders = ____options.setLeaders
local ____shipped = require("floe.model.shipped")
local shippedFiles = ____shipped.shippedFiles
local ____index = require("floe.resolve")
local resolve = ____index.resolve
--- Fills a new `Ice` from the files as they are now, and resolves it. Nothing is applied.
function ____exports.freshPlan(plugins)
    local loaded = _G.package.loaded
    local theirs = {
        "custom",
        "plugins",
        unpack(__TS__ArrayMap(
            list(paths.custom .. "/lua"),
            function(____, name) return capture(name, "^[^.]*") end
        ))
    }
    for ____, name in ipairs(shippedFiles) do
        loaded[name] = nil
    end
    for name in pairs(loaded) do
        if __TS__ArrayIncludes(
            theirs,
            capture(name, "^[^./]*")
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
