-- Generated from src/apply/theme.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____registry = require("floe.manager.registry")
local beforeConfig = ____registry.beforeConfig
local find = ____registry.find
local live = ____registry.live
local load = ____registry.load
local ____theme_cache = require("floe.apply.theme_cache")
local cacheKey = ____theme_cache.cacheKey
local finishReplay = ____theme_cache.finishReplay
local record = ____theme_cache.record
local replay = ____theme_cache.replay
local CHOICE = paths.state .. "/theme.json"
local DEFAULT = "tokyonight"
--- The key of the theme that Floe last applied, and the name that the theme then gave itself.
local applied
function ____exports.currentTheme()
    local ____temp_4
    if (applied and applied.name) == vim.g.colors_name then
        ____temp_4 = applied and applied.key
    else
        ____temp_4 = nil
    end
    return ____temp_4
end
function ____exports.rememberTheme(key)
    require("floe.base.store").writeVersioned(CHOICE, 1, {colorscheme = key})
end
local function providerOf(scheme)
    if scheme.plugin ~= nil then
        return find(scheme.plugin)
    end
    local function has(____bindingPattern0)
        local dir
        dir = ____bindingPattern0.dir
        return exists(((dir .. "/colors/") .. scheme.name) .. ".lua") or exists(((dir .. "/colors/") .. scheme.name) .. ".vim")
    end
    local ____opt_5 = __TS__ArrayFind(
        entries(live),
        function(____, ____bindingPattern0)
            local plugin
            plugin = ____bindingPattern0[2]
            return has(plugin)
        end
    )
    return ____opt_5 and ____opt_5[2]
end
function ____exports.isUsable(scheme)
    return scheme ~= nil and (scheme.plugin == nil or find(scheme.plugin) ~= nil)
end
local function runSetup(scheme, provider)
    local ____scheme_7 = scheme
    local setup = ____scheme_7.setup
    if type(setup) == "function" then
        return setup()
    end
    if not isTable(setup) then
        return
    end
    local use = require
    local theme = use(provider and require("floe.manager.configure").mainModule(provider) or scheme.name)
    theme.setup(vim.tbl_deep_extend(
        "force",
        provider and require("floe.manager.configure").pluginOpts(provider) or ({}),
        setup
    ))
end
local function announce(event, name)
    vim.api.nvim_exec_autocmds(event, {pattern = name, modeline = false})
end
--- Overrides and ColorScheme callbacks build on any of a theme's groups, and plugins that have loaded draw with them.
local function needsEveryGroup()
    local listeners = vim.api.nvim_get_autocmds({event = "ColorScheme"})
    return (next(Ice.highlights)) ~= nil or __TS__ArraySome(
        entries(live),
        function(____, ____bindingPattern0)
            local plugin
            plugin = ____bindingPattern0[2]
            return plugin.loaded ~= nil and plugin.name ~= "lazy.nvim"
        end
    ) or __TS__ArraySome(
        listeners,
        function(____, ____bindingPattern0)
            local group
            group = ____bindingPattern0.group_name
            return group ~= "floe.theme" and group ~= "floe.module.statusline"
        end
    )
end
function ____exports.usableThemes()
    return __TS__ArrayFilter(
        sortedKeys(state.plan.colorschemes),
        function(____, key) return ____exports.isUsable(state.plan.colorschemes[key]) end
    )
end
--- Applies a theme by its key in `Ice.colorschemes`. Raises if it cannot.
function ____exports.setTheme(key)
    local scheme = state.plan.colorschemes[key] or error(
        (("there is no theme " .. key) .. "; there are ") .. table.concat(
            ____exports.usableThemes(),
            ", "
        ),
        0
    )
    if not ____exports.isUsable(scheme) then
        error(("the plugin for the theme " .. key) .. " is not installed", 0)
    end
    local provider = providerOf(scheme)
    local starting = applied == nil and vim.v.vim_did_enter == 0 and vim.g.colors_name == nil
    local ____temp_8
    if starting and provider then
        ____temp_8 = cacheKey(scheme, provider)
    else
        ____temp_8 = nil
    end
    local stamp = ____temp_8
    local previous = vim.g.colors_name
    vim.g.colors_name = nil
    if scheme.background ~= nil then
        vim.o.background = scheme.background
    end
    local function loadTheme()
        finishReplay()
        if previous ~= nil then
            vim.cmd("highlight clear")
        end
        if provider then
            load(provider.name, "colorscheme " .. scheme.name)
        end
        runSetup(scheme, provider)
        announce("ColorSchemePre", scheme.name)
        vim.cmd({cmd = "colorscheme", args = {scheme.name}, mods = {noautocmd = true}})
    end
    if stamp == nil then
        loadTheme()
    elseif not replay(stamp) then
        record(stamp, loadTheme)
    end
    if needsEveryGroup() then
        finishReplay()
    end
    applied = {key = key, name = vim.g.colors_name}
    announce("ColorScheme", scheme.name)
end
local function applyHighlights()
    for ____, ____value in ipairs(entries(Ice.highlights)) do
        local name = ____value[1]
        local style = ____value[2]
        attempt(
            "Ice.highlights." .. name,
            function()
                local ____style_9 = style
                local link = ____style_9.link
                local base = link == nil and vim.api.nvim_get_hl(0, {name = name, link = false}) or ({})
                vim.api.nvim_set_hl(
                    0,
                    name,
                    vim.tbl_extend("force", base, style, {default = false})
                )
            end
        )
    end
end
--- Applies the theme that is wanted, unless it is showing or the user has run :colorscheme.
function ____exports.applyTheme()
    local group = freshGroup("theme")
    listen(group, "ColorScheme", applyHighlights)
    listen(group, "ColorSchemePre", finishReplay)
    later("theme", finishReplay)
    beforeConfig.hook = finishReplay
    local ____state_plan_10 = state.plan
    local colorschemes = ____state_plan_10.colorschemes
    local theirs = vim.g.colors_name ~= nil and ____exports.currentTheme() == nil and (applied ~= nil or Ice.colorscheme == nil)
    if not theirs then
        local ____exists_result_13
        if exists(CHOICE) then
            local ____opt_11 = require("floe.base.store").readVersioned(CHOICE, 1)
            ____exists_result_13 = ____opt_11 and ____opt_11.colorscheme
        else
            ____exists_result_13 = nil
        end
        local remembered = ____exists_result_13
        for ____, key in ipairs({Ice.colorscheme or remembered or DEFAULT, DEFAULT}) do
            if key == ____exports.currentTheme() then
                break
            end
            if ____exports.isUsable(colorschemes[key]) and attempt(
                "theme " .. key,
                function() return ____exports.setTheme(key) end
            ) then
                return
            end
        end
    end
    applyHighlights()
end
return ____exports
