-- Generated from src/check/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____keys = require("floe.check.keys")
local checkKeys = ____keys.checkKeys
local ____names = require("floe.check.names")
local checkNames = ____names.checkNames
local ____packages = require("floe.check.packages")
local checkPackages = ____packages.checkPackages
local ____walk = require("floe.check.walk")
local walk = ____walk.walk
--- Reports every problem of an `Ice` and the plan made from it. `lspconfig` is that plugin's folder, if it is there.
function ____exports.checkConfig(ice, plan, lspconfig)
    local found = {unpack(plan.problems)}
    attempt(
        "checking names",
        function() return checkNames(ice, plan, found, lspconfig) end
    )
    attempt(
        "checking types",
        function() return walk(ice, "Ice", {}, found) end
    )
    attempt(
        "checking keys",
        function() return checkKeys(ice, plan, found) end
    )
    attempt(
        "checking packages",
        function() return checkPackages(plan, found) end
    )
    if #ran.unknown > 0 then
        attempt(
            "checking globals",
            function() return require("floe.check.globals").checkGlobals(found) end
        )
    end
    local ____opt_0 = plan.allPlugins.colorizer
    if (____opt_0 and ____opt_0.enabled) == false and __TS__ArraySome(
        ran.sources,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return matches(text, "plugins%.colorizer%.opts")
        end
    ) then
        found[#found + 1] = {message = "colorizer belongs to the module colour_previews, which is off", path = {"plugins", "colorizer"}, note = true}
    end
    for index, folder in ipairs(type(ice.trust) == "table" and ice.trust or ({})) do
        do
            if type(folder) ~= "string" or matches(
                vim.fs.normalize(folder),
                "^%a?:?/"
            ) then
                goto __continue11
            end
            local message = ("Ice.trust has \"" .. folder) .. "\", which is ignored; give a folder's whole path, or start it with ~"
            found[#found + 1] = {message = message, path = {"trust", index}}
        end
        ::__continue11::
    end
    for ____, problem in ipairs(found) do
        report(problem)
    end
end
return ____exports
