-- Generated from src/manager/lazy.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectFromEntries = ____lualib.__TS__ObjectFromEntries
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local relyOn = ____patch.relyOn
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____runtimepath = require("floe.base.runtimepath")
local addPlugin = ____runtimepath.addPlugin
local searchable = ____runtimepath.searchable
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local ____text = require("floe.base.text")
local matches = ____text.matches
local wordsOf = ____text.wordsOf
local ____filetypes = require("floe.core.filetypes")
local loadingGroups = ____filetypes.loadingGroups
local ____spec_values = require("floe.model.spec_values")
local pluginOpts = ____spec_values.pluginOpts
local ____registry = require("floe.manager.registry")
local beginLoad = ____registry.beginLoad
local find = ____registry.find
local finishLoad = ____registry.finishLoad
local live = ____registry.live
local runInit = ____registry.runInit
local use = ____registry.use
local function loader()
    return use("lazy.core.loader")
end
--- By the name that lazy.nvim has for each.
local handed = {}
--- lazy.nvim finds the plugin behind a `require` by its folder's name.
local function lazyName(plugin)
    return plugin.source == "floe" and plugin.name or vim.fs.basename(plugin.dir)
end
local function reasonOf(plugin)
    local cause = plugin._.loaded or ({})
    if cause.floe ~= nil then
        return tostring(cause.floe)
    end
    for ____, ____value in ipairs(entries(cause)) do
        local kind = ____value[1]
        local value = ____value[2]
        if kind ~= "source" and kind ~= "time" then
            return kind == "start" and "start" or (kind .. " ") .. tostring(value)
        end
    end
    return "lazy.nvim"
end
local AS_THEY_ARE = wordsOf("virtual branch tag commit version pin submodules module deactivate build priority cmd ft")
local function toSpec(plugin)
    local ____plugin_0 = plugin
    local planned = ____plugin_0.planned
    local ____planned_1 = planned
    local spec = ____planned_1.spec
    local own = plugin.source == "floe"
    handed[lazyName(plugin)] = plugin
    local function opts()
        local ok, value = pcall(pluginOpts, plugin.planned)
        return ok and value or ({})
    end
    local ____temp_5 = planned.theirs and spec.opts ~= nil and opts or nil
    local ____lazyName_result_6 = lazyName(plugin)
    local ____own_2
    if own then
        ____own_2 = planned.url
    else
        ____own_2 = nil
    end
    local ____own_3
    if own then
        ____own_3 = nil
    else
        ____own_3 = plugin.dir
    end
    local ____planned_lazy_7 = planned.lazy
    local ____temp_4
    if #toList(spec.event) > 0 then
        ____temp_4 = spec.event
    else
        ____temp_4 = nil
    end
    local given = {
        opts = ____temp_5,
        name = ____lazyName_result_6,
        url = ____own_2,
        dir = ____own_3,
        lazy = ____planned_lazy_7,
        event = ____temp_4,
        dependencies = #planned.dependencies > 0 and __TS__ArrayMap(
            planned.dependencies,
            function(____, name) return lazyName(live[name]) end
        ) or nil,
        init = spec.init and (function() return runInit(plugin) end),
        config = function(handle) return finishLoad(
            plugin,
            reasonOf(handle)
        ) end
    }
    for ____, field in ipairs(AS_THEY_ARE) do
        given[field] = spec[field]
    end
    return given
end
local function plainIcons()
    local ____use_result_defaults_ui_8 = use("lazy.core.config").defaults.ui
    local icons = ____use_result_defaults_ui_8.icons
    local shapes = {
        "debug",
        "list",
        "loaded",
        "not_loaded",
        "task"
    }
    return __TS__ObjectFromEntries(__TS__ArrayMap(
        entries(icons),
        function(____, ____bindingPattern0)
            local icon
            local kind
            kind = ____bindingPattern0[1]
            icon = ____bindingPattern0[2]
            local ____kind_10 = kind
            local ____shapes_includes_result_9
            if __TS__ArrayIncludes(shapes, kind) then
                ____shapes_includes_result_9 = icon
            else
                ____shapes_includes_result_9 = ""
            end
            return {____kind_10, ____shapes_includes_result_9}
        end
    ))
end
local function setup(specs, late)
    local ____self = find("lazy.nvim")
    addPlugin(____self.dir)
    _G.package.loaded["lazy.core.cache"] = vim.loader
    patch(
        "lazy.nvim: add_to_rtp",
        loader,
        "add_to_rtp",
        function(add) return function(plugin)
            local ours = handed[plugin.name]
            if ours then
                beginLoad(ours)
            end
            add(plugin)
        end end
    )
    patch(
        "lazy.nvim: source",
        loader,
        "source",
        function(source) return function(path)
            local file = matches(path, "[^%w/._-]") and vim.fn.fnameescape(path) or path
            local shipped = __TS__ArrayFind(
                entries(live),
                function(____, ____bindingPattern0)
                    local planned
                    local dir
                    dir = ____bindingPattern0[2].dir
                    planned = ____bindingPattern0[2].planned
                    return planned.shipped and vim.startswith(path, dir .. "/")
                end
            )
            if shipped then
                attempt(
                    "plugin " .. shipped[1],
                    function() return vim.cmd("source " .. file) end
                )
            else
                source(file)
            end
        end end
    )
    local undo = late and patch(
        "lazy.nvim: startup",
        loader,
        "startup",
        function() return function()
            loader().init_done = true
            return true
        end end
    ) or nil
    local ____vim_tbl_deep_extend_12 = vim.tbl_deep_extend
    local ____Ice_icons_11
    if Ice.icons then
        ____Ice_icons_11 = nil
    else
        ____Ice_icons_11 = plainIcons()
    end
    local options = ____vim_tbl_deep_extend_12(
        "force",
        {
            ui = {border = "rounded", icons = ____Ice_icons_11},
            local_spec = false,
            rocks = {enabled = false},
            readme = {enabled = false},
            change_detection = {enabled = false},
            performance = {reset_packpath = false, rtp = {reset = false}}
        },
        Ice.lazy,
        {pkg = {enabled = false}},
        {
            root = searchable(paths.pluginRoot()),
            lockfile = paths.state .. "/lazy-lock.json",
            install = {missing = false}
        }
    )
    options.spec = specs
    options.defaults = {version = vim.tbl_get(Ice.lazy, "defaults", "version")}
    options.dev = nil
    vim.o.loadplugins = true
    use("lazy").setup(options)
    if undo ~= nil then
        undo()
    end
    relyOn(
        "lazy.nvim: group",
        function()
            local ____temp_15 = #loadingGroups + 1
            loadingGroups[____temp_15] = use("lazy.core.handler.event").group
            return ____temp_15
        end
    )
    ____self.loaded = {reason = "start", ms = 0, ok = true}
    local operations = __TS__ArrayMap(
        {
            "Install",
            "Update",
            "Restore",
            "Check",
            "Clean",
            "Sync"
        },
        function(____, name) return ("Lazy" .. name) .. "Pre" end
    )
    local function prepare()
        return require("floe.manager.lazy_operations").prepare()
    end
    listen(
        freshGroup("lazy"),
        "User",
        prepare,
        {pattern = operations}
    )
end
local function load(plugin, reason)
    loader().load(
        {lazyName(plugin)},
        {floe = reason}
    )
end
____exports.manager = {
    name = "lazy",
    load = load,
    start = function(plugins) return setup(
        __TS__ArrayMap(
            plugins,
            function(____, plugin) return toSpec(plugin) end
        ),
        false
    ) end,
    add = function(plugins)
        local config = use("lazy.core.config")
        for ____, plugin in ipairs(plugins) do
            local ____config_options_spec_16 = config.options.spec
            ____config_options_spec_16[#____config_options_spec_16 + 1] = toSpec(plugin)
        end
        use("lazy.core.plugin").load()
        local handlers = use("lazy.core.handler")
        for ____, plugin in ipairs(plugins) do
            handlers.enable(config.plugins[lazyName(plugin)])
            runInit(plugin)
        end
        require("floe.manager.events").replayPastEvents(plugins, load)
    end
}
--- Starts lazy.nvim in an editor that is already running, without sourcing Neovim's own plugins again.
function ____exports.takeOver(plugins)
    if plugins == nil then
        plugins = {}
    end
    setup(
        __TS__ArrayMap(
            plugins,
            function(____, plugin) return toSpec(plugin) end
        ),
        true
    )
    return ____exports.manager
end
return ____exports
