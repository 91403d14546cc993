-- Generated from src/lifecycle/imports.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____registry = require("floe.manager.registry")
local installedNames = ____registry.installedNames
--- Makes the plan anew if such a plugin has arrived, and returns whether one had.
function ____exports.followImports()
    local installed = installedNames()
    local function ships(name)
        return exists(((paths.pluginRoot() .. "/") .. name) .. "/lazy.lua")
    end
    if not __TS__ArraySome(
        ran.awaited,
        function(____, name) return installed[name] ~= nil end
    ) and not __TS__ArraySome(
        ran.packaged,
        function(____, name) return ships(name) end
    ) then
        return false
    end
    require("floe.lifecycle.reload").reload()
    return true
end
return ____exports
