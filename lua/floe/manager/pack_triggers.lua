-- Generated from src/manager/pack_triggers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____filetypes = require("floe.core.filetypes")
local loadingGroups = ____filetypes.loadingGroups
local ____events = require("floe.manager.events")
local triggersOf = ____events.triggersOf
local withReplay = ____events.withReplay
local ____registry = require("floe.manager.registry")
local live = ____registry.live
local waiting = {}
--- By event and pattern.
local awaited = {}
local stubs = {}
--- The top-level Lua modules of each waiting plugin, read at the first `require` that nothing else can serve.
local offered = {}
local group = freshGroup("pack")
loadingGroups[#loadingGroups + 1] = group
local function replayCommand(name, call)
    local commands = vim.api.nvim_get_commands({})
    if vim.fn.exists(":" .. name) ~= 2 then
        error("the plugin loaded, but it has no command :" .. name, 0)
    end
    local range = call.range == 2 and (tostring(call.line1) .. ",") .. tostring(call.line2) or (call.range == 1 and tostring(call.count) or "")
    local ____opt_0 = commands[name]
    local counted = (____opt_0 and ____opt_0.count) ~= nil and call.range == 1
    local head = (((call.mods .. " ") .. (counted and "" or range)) .. name) .. (call.bang and "!" or "")
    vim.cmd((((head .. " ") .. (counted and range or "")) .. " ") .. call.args)
end
local function stubCommand(name, plugin, load)
    local ____stubs_2, ____name_3 = stubs, name
    if ____stubs_2[____name_3] == nil then
        ____stubs_2[____name_3] = {}
    end
    local plugins = stubs[name]
    plugins[#plugins + 1] = plugin
    local function loadAll()
        for ____, each in ipairs(plugins) do
            load(each, "cmd " .. name)
        end
    end
    local function run(call)
        loadAll()
        replayCommand(name, call)
    end
    local function complete(_, line)
        loadAll()
        return vim.fn.getcompletion(line, "cmdline")
    end
    vim.api.nvim_create_user_command(name, run, {bang = true, range = true, nargs = "*", complete = complete})
end
--- As in lazy.nvim, the plugins that wait for one event load together, and it is fired again once for them all.
local function waitFor(event, pattern, plugin, load)
    local key = (event .. " ") .. tostring(pattern)
    local ____awaited_5, ____key_6 = awaited, key
    if ____awaited_5[____key_6] == nil then
        ____awaited_5[____key_6] = {}
    end
    local plugins = awaited[key]
    local ____temp_8 = #plugins + 1
    plugins[____temp_8] = plugin
    if ____temp_8 > 1 then
        return
    end
    local function fire(fired)
        awaited[key] = nil
        local due = __TS__ArrayFilter(
            plugins,
            function(____, each) return each.began == nil end
        )
        local reason = event == "FileType" and "ft " .. fired.match or "event " .. (event == "User" and fired.match or event)
        if #due > 0 then
            withReplay(
                fired,
                function() return __TS__ArrayForEach(
                    due,
                    function(____, each) return load(each, reason) end
                ) end
            )
        end
    end
    listen(group, event, fire, {pattern = pattern, nested = true, once = true})
end
function ____exports.setTriggers(plugin, load)
    waiting[plugin] = true
    for ____, ____value in ipairs(triggersOf(plugin)) do
        local event = ____value.event
        local pattern = ____value.pattern
        if pattern == nil then
            waitFor(event, nil, plugin, load)
        end
        for ____, each in ipairs(toList(pattern)) do
            waitFor(event, each, plugin, load)
        end
    end
    for ____, name in ipairs(toList(plugin.planned.spec.cmd)) do
        stubCommand(name, plugin, load)
    end
end
--- Those for events stay, and do nothing once the plugin has begun to load.
function ____exports.clearTriggers(plugin)
    waiting[plugin] = nil
    for ____, name in ipairs(toList(plugin.planned.spec.cmd)) do
        if stubs[name] then
            pcall(vim.api.nvim_del_user_command, name)
        end
        stubs[name] = nil
    end
end
local function moduleFile(plugin, name)
    local tops = offered[plugin]
    if not tops then
        tops = {}
        for ____, file in ipairs(list(plugin.dir .. "/lua")) do
            tops[capture(file, "^[^.]+") or file] = true
        end
        offered[plugin] = tops
    end
    if not (tops[capture(name, "^[^./]+") or name] ~= nil) then
        return nil
    end
    local base = (plugin.dir .. "/lua/") .. (string.gsub(name, "%.", "/"))
    return __TS__ArrayFind(
        {base .. ".lua", base .. "/init.lua"},
        function(____, file) return exists(file) end
    )
end
local function unloaded()
    local plugins = {}
    for ____, ____value in ipairs(state.plan.plugins) do
        local name = ____value.name
        local plugin = live[name]
        if plugin and not plugin.loaded and (waiting[plugin] ~= nil or not plugin.planned.lazy) then
            plugins[#plugins + 1] = plugin
        end
    end
    return plugins
end
--- Loads a plugin when one of its Lua modules or colour schemes is asked for.
function ____exports.watchRequests(load)
    local function loader(name)
        for ____, plugin in ipairs(unloaded()) do
            do
                local ____temp_9
                if plugin.planned.spec.module == false then
                    ____temp_9 = nil
                else
                    ____temp_9 = moduleFile(plugin, name)
                end
                local file = ____temp_9
                if file == nil then
                    goto __continue41
                end
                load(plugin, "require " .. name)
                local value = _G.package.loaded[name]
                return function()
                    local ____value_10 = value
                    if ____value_10 == nil then
                        ____value_10 = dofile(file)
                    end
                    return ____value_10
                end
            end
            ::__continue41::
        end
        return nil
    end
    table.insert(_G.package.loaders, 4, loader)
    listen(
        group,
        "ColorSchemePre",
        function(____bindingPattern0)
            local match
            match = ____bindingPattern0.match
            local function has(plugin)
                return __TS__ArraySome(
                    {"lua", "vim"},
                    function(____, ____type) return exists((((plugin.dir .. "/colors/") .. match) .. ".") .. ____type) end
                )
            end
            local provider = __TS__ArrayFind(
                unloaded(),
                function(____, plugin) return has(plugin) end
            )
            if provider then
                load(provider, "colorscheme " .. match)
            end
        end
    )
end
return ____exports
