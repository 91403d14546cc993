-- Generated from src/manager/standby.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____pack = require("floe.manager.pack")
local pack = ____pack.manager
local startWith = ____pack.startWith
local ____pack_triggers = require("floe.manager.pack_triggers")
local clearTriggers = ____pack_triggers.clearTriggers
local setTriggers = ____pack_triggers.setTriggers
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local running = ____registry.running
local held = {}
local function wake()
    if running.manager ~= ____exports.standby then
        return running.manager
    end
    running.manager = pack
    local ____array_0 = __TS__SparseArrayNew(unpack(held))
    __TS__SparseArrayPush(
        ____array_0,
        find("lazy.nvim")
    )
    for ____, plugin in ipairs({__TS__SparseArraySpread(____array_0)}) do
        clearTriggers(plugin)
    end
    if not attempt(
        "lazy.nvim",
        function()
            local ____require_result_takeOver_result_1 = require("floe.manager.lazy").takeOver(held)
            running.manager = ____require_result_takeOver_result_1
            return ____require_result_takeOver_result_1
        end
    ) then
        pack.add(held)
    end
    return running.manager
end
local function load(plugin, reason)
    local manager = wake()
    if plugin.name ~= "lazy.nvim" then
        manager.load(plugin, reason)
    end
end
____exports.standby = {
    name = "lazy",
    load = load,
    start = function(plugins)
        held = plugins
        setTriggers(
            find("lazy.nvim"),
            load
        )
        later("lazy.nvim", wake)
        startWith(plugins, load)
    end,
    add = function(plugins) return wake().add(plugins) end
}
return ____exports
