-- Generated from modules/features/dashboard/greeting.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local later = ____api.later
local load = ____api.load
local plan = ____api.plan
local use = ____api.use
local ____plain = require("floe.modules.features.dashboard.plain")
local show = ____plain.show
--- Flags that give Neovim something to do, or to show.
local BUSY = {"^%+", "^%-$", "^%-[cSqtrLsdRMmbeElop]"}
local function startAlpha()
    return load("dashboard", "start screen") and use("alpha").start(true)
end
function ____exports.greet()
    local busy = __TS__ArraySome(
        __TS__ArraySlice(vim.v.argv, 1),
        function(____, word) return __TS__ArraySome(
            BUSY,
            function(____, pattern) return (string.find(word, pattern)) ~= nil end
        ) end
    )
    local empty = vim.api.nvim_buf_get_name(0) == "" and vim.fn.line2byte(vim.fn.line("$") + 1) == -1 and not vim.bo.modified
    local planned = plan().allPlugins.dashboard
    if busy or not empty or #vim.api.nvim_list_uis() == 0 or not (planned and planned.enabled) then
        return
    end
    local options = vim.tbl_get(Ice.plugins, "dashboard", "opts")
    local drawable = type(options) == "table" and options.header ~= nil and options.buttons ~= nil
    local installed = isInstalled("dashboard")
    local theirs = planned.theirs == true or type(planned.spec.config) == "function" or not drawable or options.layout ~= nil
    if installed and theirs then
        startAlpha()
        return nil
    end
    if not drawable then
        return
    end
    local leave = show(options, installed)
    if installed then
        later(
            "start screen",
            function() return leave() and startAlpha() end
        )
    end
end
return ____exports
