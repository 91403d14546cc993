-- Generated from src/foreign/blink.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____state = require("floe.base.state")
local mayDownload = ____state.mayDownload
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____registry = require("floe.manager.registry")
local use = ____registry.use
--- Has it take Floe's copy, or the Lua matcher until that has come. Its `setup` has merged the options, and not yet acted on them.
function ____exports.chooseMatcher()
    local ____use_result_0 = use("blink.cmp.config")
    local fuzzy = ____use_result_0.fuzzy
    if (fuzzy.implementation or "lua") == "lua" or isTable(_G.package.loaded["blink.cmp.fuzzy.rust"]) then
        return
    end
    local matcher = use("floe.modules.features.completion.blink.matcher")
    local built = matcher.pluginFolder() .. "/target/release/libblink_cmp_fuzzy"
    if __TS__ArraySome(
        {"so", "dylib", "dll"},
        function(____, ending) return exists((built .. ".") .. ending) end
    ) then
        return
    end
    if fuzzy.prebuilt_binaries.force_version ~= nil and mayDownload() then
        return
    end
    fuzzy.implementation = matcher.matcherOptions().implementation
    fuzzy.prebuilt_binaries.download = false
end
return ____exports
