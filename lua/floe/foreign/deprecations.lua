-- Generated from src/foreign/deprecations.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____registry = require("floe.manager.registry")
local blame = ____registry.blame
local live = ____registry.live
--- Neovim keeps quiet about its own until the release before the one that removes it.
local function isSoon(version)
    local major, minor = string.match(version, "(%d+)%.(%d+)")
    return major == "0" and vim.fn.has("nvim-0." .. tostring((tonumber(minor) or 0) - 1)) == 1
end
local told = {}
--- Makes a note of each, at the user's line that has led to it.
function ____exports.noting(original)
    return function(name, instead, version, by, trace)
        local ____placeHere_result_0 = placeHere()
        local file = ____placeHere_result_0.file
        local line = ____placeHere_result_0.line
        local ____opt_1 = __TS__ArrayFind(
            entries(live),
            function(____, ____bindingPattern0)
                local loaded
                local began
                began = ____bindingPattern0[2].began
                loaded = ____bindingPattern0[2].loaded
                return began ~= nil and (loaded and loaded.ms or 0) == 0
            end
        )
        local loading = ____opt_1 and ____opt_1[2]
        local provoked = file ~= nil or loading ~= nil or vim.g.floe_ready ~= true
        if not provoked or type(name) ~= "string" or type(version) ~= "string" then
            return original(
                name,
                instead,
                version,
                by,
                trace
            )
        end
        local own = by == nil or by == "Nvim"
        local load = require
        if own then
            load("vim.deprecated.health").add(
                name,
                version,
                debug.traceback("", 2),
                instead
            )
        end
        if own and not isSoon(version) then
            return nil
        end
        local advice = instead == nil and "" or "; instead: " .. instead
        local message = ((name .. " is deprecated by ") .. (own and "Neovim" or by)) .. advice
        if not (told[message] ~= nil) then
            report({
                message = message,
                file = file,
                line = line,
                path = loading and blame(loading),
                note = true
            })
        end
        told[message] = true
        return nil
    end
end
return ____exports
