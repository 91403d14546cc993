-- Generated from src/manager/pack_triggers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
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
local ____events = require("floe.manager.events")
local triggersOf = ____events.triggersOf
local withReplay = ____events.withReplay
local ____registry = require("floe.manager.registry")
local live = ____registry.live
--- The plugins that still wait, each with its autocommands.
local waiting = {}
local stubs = {}
--- The top-level Lua modules of each waiting plugin, read at the first `require` that nothing else can serve.
local offered = {}
local group = freshGroup("pack")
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
function ____exports.setTriggers(plugin, load)
    local autocmds = {}
    waiting[plugin] = autocmds
    for ____, ____value in ipairs(triggersOf(plugin)) do
        local event = ____value.event
        local pattern = ____value.pattern
        local reason = event == "FileType" and "ft" or "event"
        local function fire(fired)
            return withReplay(
                fired,
                function() return load(plugin, (reason .. " ") .. ((event == "FileType" or event == "User") and fired.match or event)) end
            )
        end
        autocmds[#autocmds + 1] = listen(group, event, fire, {pattern = pattern, nested = true})
    end
    for ____, name in ipairs(toList(plugin.planned.spec.cmd)) do
        stubCommand(name, plugin, load)
    end
end
function ____exports.clearTriggers(plugin)
    for ____, id in ipairs(waiting[plugin] or ({})) do
        pcall(vim.api.nvim_del_autocmd, id)
    end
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
                local ____temp_5
                if plugin.planned.spec.module == false then
                    ____temp_5 = nil
                else
                    ____temp_5 = moduleFile(plugin, name)
                end
                local file = ____temp_5
                if file == nil then
                    goto __continue35
                end
                load(plugin, "require " .. name)
                local value = _G.package.loaded[name]
                return function()
                    local ____value_6 = value
                    if ____value_6 == nil then
                        ____value_6 = dofile(file)
                    end
                    return ____value_6
                end
            end
            ::__continue35::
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
