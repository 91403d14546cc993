-- Generated from src/foreign/icenvim/settings.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local ____shipped = require("floe.model.shipped")
local isShipped = ____shipped.isShipped
local names = require("floe.foreign.icenvim.names")
local ____tables = require("floe.foreign.icenvim.tables")
local lentNow = ____tables.lentNow
local theme = ____tables.theme
local function moduleNamed(name)
    local module = Ice.modules[name]
    return isTable(module) and module or ({})
end
local function settlePlugin(key, spec, where)
    local module, enabled = names.PLUGINS[key] or "", rawget(spec, "enabled")
    local switched = __TS__ArrayIncludes(names.SWITCHES, key)
    if switched and type(enabled) == "boolean" then
        moduleNamed(module).enabled = enabled
    end
    local more = __TS__ArraySome(
        sortedKeys(spec),
        function(____, field) return field ~= "enabled" end
    )
    if enabled == false or switched and not more or enabled == nil and not more then
        return
    end
    local instead = Ice.modules[module] == nil and "give it a whole spec to have it" or ("the module " .. module) .. " does its job"
    report(__TS__ObjectAssign({}, where, {message = (("IceNvim's plugin " .. key) .. " is not in Floe, so this has no effect; ") .. instead, note = true}))
end
--- The keys that Floe has no default for, also with `icenvim_keys` on.
local UNMAPPED = {"comment_line", "join_lines"}
local function settleKey(id, entry, where)
    local ____, usual = unpack(names.KEYS[id], 1, 2)
    if entry[3] ~= nil then
        Ice.keymap[id] = entry
    end
    if entry[2] == usual or __TS__ArrayIncludes(UNMAPPED, id) then
        return
    end
    local ____Ice_remap_0, ____usual_1 = Ice.remap, usual
    if ____Ice_remap_0[____usual_1] == nil then
        ____Ice_remap_0[____usual_1] = entry[3] == nil and type(entry[2]) == "string" and entry[2] or false
    end
    if Ice.remap[usual] ~= false and moduleNamed("icenvim_keys").enabled ~= true then
        report(__TS__ObjectAssign({}, where, {message = id .. " is one of IceNvim's keys; the module icenvim_keys has them", note = true}))
    end
end
local function settleThemes()
    local ____Ice_2 = Ice
    local chosen = ____Ice_2.colorscheme
    local colorschemes = ____Ice_2.colorschemes
    if type(chosen) == "string" then
        if colorschemes[chosen] == nil then
            colorschemes[chosen] = theme(chosen)
        end
    end
    for ____, ____value in ipairs(entries(colorschemes)) do
        local key = ____value[1]
        local scheme = ____value[2]
        do
            if not isTable(scheme) then
                goto __continue13
            end
            local plugin = names.THEMES[key] and capture(key, "^%a+") or ""
            local repo = names.THEME_PLUGINS[plugin]
            if repo ~= nil then
                local ____Ice_plugins_3, ____plugin_4 = Ice.plugins, plugin
                if ____Ice_plugins_3[____plugin_4] == nil then
                    ____Ice_plugins_3[____plugin_4] = {[1] = repo, lazy = true}
                end
            end
            if plugin == "nightfox" then
                local ____moduleNamed_result_5, ____enabled_6 = moduleNamed("nightfox"), "enabled"
                if ____moduleNamed_result_5[____enabled_6] == nil then
                    ____moduleNamed_result_5[____enabled_6] = true
                end
            end
            local transparency = moduleNamed("transparency")
            if scheme.transparent and transparency.enabled == nil then
                local ____temp_7 = {
                    true,
                    __TS__ObjectAssign({}, transparency.settings, {by_theme = true})
                }
                transparency.enabled = ____temp_7[1]
                transparency.settings = ____temp_7[2]
            end
            if scheme.lualine_theme == nil then
                goto __continue13
            end
            scheme.lualine_theme = nil
            local message = "Floe's statusline takes its colours from the theme; lualine's opts.options.theme overrides that"
            report({message = message, path = {"colorschemes", key, "lualine_theme"}, note = true})
        end
        ::__continue13::
    end
end
--- Takes a list out of a table that has no place for it.
local function takeOut(holder, field)
    local value = holder[field]
    holder[field] = nil
    local ____isTable_result_8
    if isTable(value) then
        ____isTable_result_8 = value
    else
        ____isTable_result_8 = nil
    end
    return ____isTable_result_8
end
local function settleServers()
    if isTable(Ice.lsp.keymap) then
        takeOut(Ice.lsp.keymap, "enabled")
    end
    local servers, packages = Ice.lsp.servers, Ice.lsp.ensure_installed
    if vim.islist(packages) and #packages > 0 then
        addSpec(
            {
                [1] = "mason.nvim",
                optional = true,
                opts = {ensure_installed = takeOut(Ice.lsp, "ensure_installed")}
            },
            "mason"
        )
    end
    if not vim.islist(servers) or #servers == 0 then
        return
    end
    local wanted = {}
    for ____, name in ipairs(takeOut(Ice.lsp, "servers") or ({})) do
        wanted[name] = {}
    end
    addSpec({[1] = "nvim-lspconfig", optional = true, opts = {servers = wanted}}, "lspconfig")
end
local function settleGroups()
    local prefixes = Ice.keymap.prefix
    if not isTable(prefixes) or #prefixes > 0 then
        return
    end
    Ice.keymap.prefix = nil
    local binds = __TS__ArrayMap(
        entries(prefixes),
        function(____, ____bindingPattern0)
            local name
            local lhs
            lhs = ____bindingPattern0[1]
            name = ____bindingPattern0[2].name
            return {[1] = lhs, [2] = {}, name = name}
        end
    )
    if #binds > 0 then
        Ice.modules.key_groups = {description = "The names in Ice.keymap.prefix", binds = binds}
    end
end
--- IceNvim's start screen is dashboard-nvim.
local function settleDashboard()
    local opts = vim.tbl_get(Ice.plugins, "dashboard", "opts")
    local replaced = not isShipped(Ice.plugins.dashboard)
    local ____temp_9
    if isTable(opts) and not replaced then
        ____temp_9 = takeOut(opts, "config")
    else
        ____temp_9 = nil
    end
    local given = ____temp_9
    if not given or not opts then
        return
    end
    opts.header = given.header or opts.header or ({})
    if opts.buttons == nil then
        opts.buttons = {}
    end
    for index, ____temp_11 in ipairs(given.center or ({})) do
        local action
        local key
        local desc
        desc = ____temp_11.desc
        if desc == nil then
            desc = ""
        end
        key = ____temp_11.key
        action = ____temp_11.action
        local ____opts_buttons_10 = opts.buttons
        ____opts_buttons_10[#____opts_buttons_10 + 1] = {
            key = key or string.char(string.byte("A") + index - 1),
            label = vim.trim(desc),
            command = action
        }
    end
    local message = "Floe's start screen has no footer; its opts are header, buttons, recent_files and recent_projects"
    if given.footer then
        report({message = message, path = {
            "plugins",
            "dashboard",
            "opts",
            "config",
            "footer"
        }, note = true})
    end
end
function ____exports.settle()
    local ____lentNow_result_12 = lentNow()
    local plugins = ____lentNow_result_12.plugins
    local keys = ____lentNow_result_12.keys
    local made = ____lentNow_result_12.made
    do
        local last = table.remove(made)
        while last do
            local holder, field = unpack(last, 1, 2)
            local value = holder[field]
            if isTable(value) and (next(setmetatable(value, nil))) == nil then
                holder[field] = nil
            end
            last = table.remove(made)
        end
    end
    for ____, ____value in ipairs(entries(plugins)) do
        local key = ____value[1]
        local spec = ____value[2].spec
        local where = ____value[2].where
        settlePlugin(key, spec, where)
    end
    for ____, ____value in ipairs(entries(keys)) do
        local id = ____value[1]
        local entry = ____value[2].entry
        local where = ____value[2].where
        settleKey(id, entry, where)
    end
    settleThemes()
    settleServers()
    settleGroups()
    settleDashboard()
end
return ____exports
