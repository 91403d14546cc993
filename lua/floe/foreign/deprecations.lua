-- Generated from src/foreign/deprecations.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local patch = ____patch.patch
local ____problems = require("floe.base.problems")
local always = ____problems.always
local placeHere = ____problems.placeHere
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____registry = require("floe.manager.registry")
local beginListeners = ____registry.beginListeners
local blame = ____registry.blame
local live = ____registry.live
local onLoad = ____registry.onLoad
local use = ____registry.use
--- Neovim keeps quiet about its own until the release before the one that removes it.
local function isSoon(version)
    local major, minor = string.match(version, "(%d+)%.(%d+)")
    return major == "0" and vim.fn.has("nvim-0." .. tostring((tonumber(minor) or 0) - 1)) == 1
end
--- What of the user's is running.
local holders = {}
local told = {}
--- Makes a note of each, at the user's line that has led to it.
local function noting(original)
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
        if (next(holders)) == nil or type(name) ~= "string" or type(version) ~= "string" then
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
local neovim = vim
local wrapped
local function hold(holder)
    holders[holder] = true
    if wrapped then
        return
    end
    local undo = patch("Neovim: vim.deprecate", neovim, "deprecate", noting)
    wrapped = {wrapper = neovim.deprecate, undo = undo}
end
local function release(holder)
    holders[holder] = nil
    if (next(holders)) ~= nil then
        return
    end
    if neovim.deprecate == (wrapped and wrapped.wrapper) then
        wrapped.undo()
    end
    wrapped = nil
end
--- The user's files, hooks and `init` functions run from here until the first frame, or the end of a reload.
function ____exports.noteDuringStart()
    hold("files")
    later(
        "deprecations",
        function() return release("files") end
    )
end
--- Covers the user's plugins while they load, and `require("lspconfig").name`, which is as often in a callback.
function ____exports.watch()
    beginListeners[#beginListeners + 1] = function(plugin) return blame(plugin) and hold(plugin) end
    onLoad(release)
    local function framework()
        return getmetatable(use("lspconfig"))
    end
    local function quiet(lookup)
        return function(holder, name)
            local renamed = rawget(holder, "server_aliases")
            local ____renamed_11 = renamed
            if ____renamed_11 then
                local ____rawget_10 = rawget
                local ____use_result_9 = use("lspconfig.configs")
                local ____opt_7 = renamed(name)
                ____renamed_11 = ____rawget_10(____use_result_9, ____opt_7 and ____opt_7.to or "")
            end
            local known = ____renamed_11
            if known then
                return known
            end
            hold(holder)
            return always(
                function() return release(holder) end,
                lookup,
                holder,
                name
            )
        end
    end
    afterRequire(
        "lspconfig",
        function() return getmetatable(use("lspconfig")) and patch("nvim-lspconfig: __index", framework, "__index", quiet) end
    )
end
return ____exports
