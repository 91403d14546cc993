-- Generated from src/check/index.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local report = ____problems.report
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____keys = require("floe.check.keys")
local checkKeys = ____keys.checkKeys
local ____names = require("floe.check.names")
local checkNames = ____names.checkNames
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
    for index, folder in ipairs(type(ice.trust) == "table" and ice.trust or ({})) do
        do
            if type(folder) ~= "string" or matches(
                vim.fs.normalize(folder),
                "^%a?:?/"
            ) then
                goto __continue6
            end
            local message = ("Ice.trust has \"" .. folder) .. "\", which is ignored; give a folder's whole path, or start it with ~"
            found[#found + 1] = {message = message, path = {"trust", index}}
        end
        ::__continue6::
    end
    for ____, problem in ipairs(found) do
        report(problem)
    end
end
return ____exports
