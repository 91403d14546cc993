-- Generated from src/foreign/lazyvim/snacks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____start_screens = require("floe.foreign.lazyvim.start_screens")
local BUTTONS = ____start_screens.BUTTONS
local function speaksOf(specs, part)
    return __TS__ArraySome(
        specs,
        function(____, ____bindingPattern0)
            local opts
            opts = ____bindingPattern0.opts
            local ____temp_0
            if type(opts) == "function" then
                ____temp_0 = __TS__StringIncludes(
                    string.dump(opts),
                    part
                )
            else
                ____temp_0 = isTable(opts) and opts[part] ~= nil
            end
            return ____temp_0
        end
    )
end
local function dashboard()
    local keys = __TS__ArrayMap(
        BUTTONS,
        function(____, ____bindingPattern0)
            local command
            local desc
            local key
            key = ____bindingPattern0[1]
            desc = ____bindingPattern0[2]
            command = ____bindingPattern0[3]
            return {key = key, desc = desc, action = ":" .. command, icon = ""}
        end
    )
    return {preset = {
        keys = keys,
        pick = function(list, options) return require("floe.foreign.lazyvim.pick").open(list, options) end
    }}
end
function ____exports.base(specs, has)
    local opts = {
        input = {},
        notifier = {},
        scope = {},
        words = {},
        terminal = {win = {keys = {}}}
    }
    opts.styles = {notification = {wo = {wrap = true}}}
    local function free(role, ...)
        local plugins = {...}
        return not (Ice.roles[role] ~= nil) and not __TS__ArraySome(
            plugins,
            function(____, name) return has(name) end
        )
    end
    if speaksOf(specs, "dashboard") then
        opts.dashboard = __TS__ObjectAssign(
            {},
            dashboard(),
            {enabled = free("start_screen", "alpha-nvim", "dashboard-nvim", "mini.starter")}
        )
    end
    if speaksOf(specs, "indent") then
        opts.indent = {enabled = free("indent_guides", "indent-blankline.nvim")}
    end
    if speaksOf(specs, "scroll") then
        opts.scroll = {}
    end
    if Ice.roles.picker == "snacks" then
        opts.picker = {sources = {}, actions = {}, win = {input = {keys = {}}}}
    end
    if Ice.roles.tree == "snacks" then
        opts.explorer = {}
    end
    return {lazy = false, priority = 1000, opts = opts}
end
--- Only one tree may open a folder.
function ____exports.leaveFolders(____bindingPattern0)
    local explorer
    explorer = ____bindingPattern0.explorer
    local other = __TS__ArraySome(
        {"oil.nvim", "neo-tree.nvim", "nvim-tree.lua"},
        function(____, name)
            local ____opt_1 = state.plan.allPlugins[name]
            return ____opt_1 and ____opt_1.enabled
        end
    )
    if isTable(explorer) and other then
        if explorer.replace_netrw == nil then
            explorer.replace_netrw = false
        end
    end
end
return ____exports
