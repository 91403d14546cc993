-- Generated from src/manager/pack.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local emit = ____events.emit
local ____fs = require("floe.base.fs")
local onFile = ____fs.onFile
local walk = ____fs.walk
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local always = ____problems.always
local attempt = ____problems.attempt
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local entry = ____runtimepath.entry
local folders = ____runtimepath.folders
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____events = require("floe.manager.events")
local replayPastEvents = ____events.replayPastEvents
local ____pack_triggers = require("floe.manager.pack_triggers")
local clearTriggers = ____pack_triggers.clearTriggers
local setTriggers = ____pack_triggers.setTriggers
local watchRequests = ____pack_triggers.watchRequests
local ____registry = require("floe.manager.registry")
local beginLoad = ____registry.beginLoad
local blame = ____registry.blame
local finishLoad = ____registry.finishLoad
local live = ____registry.live
local runInit = ____registry.runInit
local loading = {}
local started = false
local function sourceAll(folder, label, path)
    local ____vim_tbl_get_result_0 = vim.tbl_get(Ice.lazy, "performance", "rtp", "disabled_plugins")
    if ____vim_tbl_get_result_0 == nil then
        ____vim_tbl_get_result_0 = {}
    end
    local skipped = ____vim_tbl_get_result_0
    for ____, file in ipairs(walk(folder, 6)) do
        do
            if not matches(file, "%.vim$") and not matches(file, "%.lua$") then
                goto __continue3
            end
            if __TS__ArrayIncludes(
                skipped,
                string.sub(
                    vim.fs.basename(file),
                    1,
                    -5
                )
            ) then
                goto __continue3
            end
            attempt(
                label,
                function() return onFile("source", file) end,
                path
            )
        end
        ::__continue3::
    end
end
local function detectFiletypes(plugin)
    if not vim.uv.fs_stat(plugin.dir .. "/ftdetect") then
        return
    end
    vim.cmd("augroup filetypedetect")
    sourceAll(plugin.dir .. "/ftdetect", "plugin " .. plugin.name)
    vim.cmd("augroup END")
end
--- :packadd takes a name and loads every package of that name, so it is shown only Floe's own.
local function packadd(plugin)
    local ____vim_o_1 = vim.o
    local packpath = ____vim_o_1.packpath
    vim.o.packpath = entry(paths.data .. "/site")
    always(
        function()
            local ____packpath_2 = packpath
            vim.o.packpath = ____packpath_2
            return ____packpath_2
        end,
        vim.cmd,
        {cmd = "packadd", args = {plugin.name}, bang = true}
    )
end
local function load(plugin, reason)
    if loading[plugin] ~= nil then
        return
    end
    loading[plugin] = true
    local label = "plugin " .. plugin.name
    clearTriggers(plugin)
    beginLoad(plugin)
    if plugin.dir == (paths.defaultPluginRoot .. "/") .. plugin.name then
        attempt(
            label,
            function() return packadd(plugin) end
        )
    elseif not plugin.planned.spec.virtual then
        addPlugin(plugin.dir)
    end
    for ____, name in ipairs(plugin.planned.dependencies) do
        load(live[name], "plugin " .. plugin.name)
    end
    sourceAll(
        plugin.dir .. "/plugin",
        label,
        blame(plugin)
    )
    if started then
        sourceAll(
            plugin.dir .. "/after/plugin",
            label,
            blame(plugin)
        )
    end
    finishLoad(plugin, reason)
    if ran.code then
        vim.schedule(function() return emit("LazyLoad", plugin.name) end)
    end
end
local function prepare(plugins, load)
    for ____, plugin in ipairs(plugins) do
        detectFiletypes(plugin)
        if plugin.planned.lazy then
            attempt(
                "plugin " .. plugin.name,
                function() return setTriggers(plugin, load) end
            )
        end
    end
    for ____, plugin in ipairs(plugins) do
        runInit(plugin)
    end
end
local function byPriority(plugins)
    local order = {}
    for index, plugin in ipairs(plugins) do
        order[plugin] = index / 1000000 - (plugin.planned.spec.priority or 50)
    end
    local sorted = {unpack(plugins)}
    table.sort(
        sorted,
        function(a, b) return order[a] < order[b] end
    )
    return sorted
end
--- Starts the plugins with `load`, and sources Neovim's own.
function ____exports.startWith(plugins, load)
    vim.o.loadplugins = false
    local stock = __TS__ArrayFilter(
        folders(vim.o.runtimepath),
        function(____, folder) return not vim.endswith(folder, "/after") end
    )
    watchRequests(load)
    prepare(plugins, load)
    for ____, plugin in ipairs(byPriority(__TS__ArrayFilter(
        plugins,
        function(____, each) return not each.planned.lazy end
    ))) do
        load(plugin, "start")
    end
    local after = __TS__ArrayFilter(
        folders(vim.o.runtimepath),
        function(____, folder) return vim.endswith(folder, "/after") end
    )
    started = true
    for ____, folder in ipairs(vim.list_extend(stock, after)) do
        sourceAll(folder .. "/plugin", "plugin script")
    end
end
____exports.manager = {
    name = "pack",
    load = load,
    start = function(plugins) return ____exports.startWith(plugins, load) end,
    add = function(plugins)
        prepare(plugins, load)
        replayPastEvents(
            byPriority(plugins),
            load
        )
    end
}
return ____exports
