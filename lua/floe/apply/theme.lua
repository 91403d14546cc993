-- Generated from src/apply/theme.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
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
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____registry = require("floe.manager.registry")
local beforeConfig = ____registry.beforeConfig
local find = ____registry.find
local live = ____registry.live
local load = ____registry.load
local ____spec_values = require("floe.model.spec_values")
local pluginOpts = ____spec_values.pluginOpts
local ____theme_cache = require("floe.apply.theme_cache")
local cacheKey = ____theme_cache.cacheKey
local finishReplay = ____theme_cache.finishReplay
local record = ____theme_cache.record
local replay = ____theme_cache.replay
local CHOICE = paths.state .. "/theme.json"
local DEFAULT = "tokyonight"
local OWN_LISTENERS = {"floe.theme", "floe.module.statusline"}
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
        provider and pluginOpts(provider.planned) or ({}),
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
            return not __TS__ArrayIncludes(OWN_LISTENERS, group or "")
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
    local loadSafely = vim.o.termguicolors and loadTheme or (function() return require("floe.apply.few_colours").keepingDetection(loadTheme) end)
    if stamp == nil then
        loadSafely()
    elseif not replay(stamp) then
        record(stamp, loadSafely)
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
--- The form of a theme for a background: `gruvbox-light` for `gruvbox`, or else another from the same plugin.
local function formFor(key, background)
    local ____state_plan_10 = state.plan
    local colorschemes = ____state_plan_10.colorschemes
    local ____temp_11 = colorschemes[key] or ({})
    local plugin = ____temp_11.plugin
    local own = ____temp_11.background
    if own == nil then
        own = background
    end
    if own == background then
        return key
    end
    local siblings = __TS__ArrayFilter(
        sortedKeys(colorschemes),
        function(____, other)
            local ____temp_14 = plugin ~= nil
            if ____temp_14 then
                local ____opt_12 = colorschemes[other]
                ____temp_14 = (____opt_12 and ____opt_12.plugin) == plugin
            end
            return ____temp_14
        end
    )
    local stem = (string.gsub(key, "%-light$", ""))
    return __TS__ArrayFind(
        {
            stem .. "-light",
            stem,
            unpack(siblings)
        },
        function(____, other)
            local ____opt_15 = colorschemes[other]
            return (____opt_15 and ____opt_15.background) == background
        end
    ) or key
end
local terminalBackground = vim.o.background
local setAtStart
--- A terminal's report and a light theme set 'background' too, and Neovim keeps no note of whose value it is.
local function asksForLight()
    local light = vim.o.background == "light"
    if setAtStart == nil then
        setAtStart = light and terminalBackground ~= "light" and vim.g.colors_name == nil
    end
    local function written(____bindingPattern0)
        local text
        text = ____bindingPattern0.text
        return matches(text, "[.%s]ba?c?k?gr?o?u?n?d?%s*=%s*[\"']?light")
    end
    return light and (setAtStart or __TS__ArraySome(
        ran.sources,
        function(____, source) return written(source) end
    ))
end
local lastBackground = ""
--- For `:set background`. Neovim has loaded the same theme again, which may have set the old value back.
local function followBackground()
    local before = applied
    if not before or vim.v.option_new == vim.v.option_old then
        return
    end
    lastBackground = vim.v.option_new
    vim.schedule(function()
        local form, name = formFor(before.key, lastBackground), vim.g.colors_name
        local due = form ~= before.key and (name == nil or name == before.name)
        if applied == before and due then
            attempt(
                "theme " .. form,
                function() return ____exports.setTheme(form) end
            )
        end
    end)
end
--- Applies the theme that is wanted, unless it is showing or the user has run :colorscheme.
function ____exports.applyTheme()
    local group = freshGroup("theme")
    listen(group, "ColorScheme", applyHighlights)
    listen(group, "ColorSchemePre", finishReplay)
    listen(group, "OptionSet", followBackground, {pattern = "background"})
    later("theme", finishReplay)
    if not vim.o.termguicolors then
        require("floe.apply.few_colours").follow()
    end
    beforeConfig.hook = finishReplay
    local ____state_plan_17 = state.plan
    local colorschemes = ____state_plan_17.colorschemes
    local theirs = vim.g.colors_name ~= nil and ____exports.currentTheme() == nil and (applied ~= nil or Ice.colorscheme == nil)
    if not theirs then
        local ____exists_result_20
        if exists(CHOICE) then
            local ____opt_18 = require("floe.base.store").readVersioned(CHOICE, 1)
            ____exists_result_20 = ____opt_18 and ____opt_18.colorscheme
        else
            ____exists_result_20 = nil
        end
        local remembered = ____exists_result_20
        local light = asksForLight()
        for ____, chosen in ipairs({Ice.colorscheme or remembered or DEFAULT, DEFAULT}) do
            local key = light and formFor(chosen, "light") or chosen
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
