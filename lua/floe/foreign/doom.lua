-- Generated from src/foreign/doom.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____limits = require("floe.base.limits")
local MAX_DEPTH = ____limits.MAX_DEPTH
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local pluginName = ____spec_names.pluginName
--- Doom's modules that Floe has under another name.
local NAMES = {
    explorer = "tree",
    telescope = "picker",
    whichkey = "key_hints",
    gitsigns = "git_signs",
    linter = "lint",
    dap = "debug",
    comment = "comments",
    tabline = "buffer_tabs",
    auto_install = "tools",
    cc = "cpp",
    c_sharp = "csharp",
    javascript = "typescript"
}
local function moduleNamed(name)
    local ____Ice_modules_name_0 = Ice.modules[name]
    if ____Ice_modules_name_0 == nil then
        ____Ice_modules_name_0 = Ice.modules[NAMES[name] or ""]
    end
    local module = ____Ice_modules_name_0
    return isTable(module) and module or nil
end
local function isOn(_, name)
    local module = moduleNamed(name)
    local ____temp_2 = module ~= nil
    if ____temp_2 then
        local ____module_enabled_1 = module.enabled
        if ____module_enabled_1 == nil then
            ____module_enabled_1 = not module.optional
        end
        ____temp_2 = ____module_enabled_1
    end
    return ____temp_2
end
--- Doom's modules test for another by whether it is there, so one that is off is not.
local section = withFallback(
    {},
    function(name)
        local ____isOn_result_3
        if isOn("", name) then
            ____isOn_result_3 = moduleNamed(name)
        else
            ____isOn_result_3 = nil
        end
        return ____isOn_result_3
    end
)
--- Where `doom.use_keybind` and its like put what they are given.
local function own()
    local ____Ice_modules_4, ____doom_5 = Ice.modules, "doom"
    if ____Ice_modules_4[____doom_5] == nil then
        ____Ice_modules_4[____doom_5] = {
            description = "What doom.use_… has added",
            plugins = {},
            binds = {},
            autocmds = {},
            cmds = {}
        }
    end
    return Ice.modules.doom
end
local function addRows(into, rows)
    for ____, row in ipairs(rows) do
        if type(row[1]) == "string" or type(row[2]) == "string" then
            into[#into + 1] = row
        else
            addRows(into, row)
        end
    end
end
function ____exports.offerGlobal()
    local sections = {core = section, features = section, langs = section}
    if _G.doom == nil then
        _G.doom = __TS__ObjectAssign(
            {},
            sections,
            {
                modules = sections,
                border_style = "rounded",
                show_hidden = true,
                hide_gitignore = true,
                global_statusline = true,
                indent = 4,
                max_columns = 80,
                leader_key = vim.g.mapleader,
                use_package = function(...)
                    local specs = {...}
                    return eachSpec(
                        specs,
                        {},
                        function(spec) return addSpec(
                            spec,
                            pluginName(spec) or "doom"
                        ) end
                    )
                end,
                use_keybind = function(...)
                    local binds = {...}
                    return vim.list_extend(
                        own().binds,
                        binds
                    )
                end,
                use_autocmd = function(...)
                    local rows = {...}
                    return addRows(
                        own().autocmds,
                        rows
                    )
                end,
                use_cmd = function(...)
                    local rows = {...}
                    return addRows(
                        own().cmds,
                        rows
                    )
                end
            }
        )
    end
end
--- `require("doom.utils")`.
function ____exports.utilities()
    ____exports.offerGlobal()
    return {
        is_module_enabled = isOn,
        is_empty = function(text) return text == nil or text == "" end,
        bool2num = function(value) return value == true and 1 or (value == false and 0 or value) end,
        replace_termcodes = function(keys) return vim.keycode(keys) end,
        safe_require = function(name)
            local ok, value = pcall(use, name)
            local ____ok_6
            if ok then
                ____ok_6 = value
            else
                ____ok_6 = nil
            end
            return ____ok_6
        end
    }
end
--- Doom writes several modes as one word, and a key's options in a table of their own.
local function mendBinds(tree, depth)
    if depth == nil then
        depth = 0
    end
    if not isTable(tree) or depth > MAX_DEPTH then
        return tree
    end
    local bind = tree
    if type(bind[1]) ~= "string" then
        for ____, each in ipairs(tree) do
            mendBinds(each, depth + 1)
        end
    else
        mendBinds(bind[2], depth + 1)
    end
    if type(bind.mode) == "string" and matches(bind.mode, "^[nvxsoict][nvxsoict]+$") then
        bind.mode = vim.split(bind.mode, "")
    end
    if isTable(bind.options) then
        __TS__ObjectAssign(bind, bind.options).options = nil
    end
    return tree
end
local settled = setmetatable({}, {__mode = "k"})
function ____exports.settle(module)
    local ____module_7 = module
    local binds = ____module_7.binds
    local required = ____module_7.requires_modules
    if type(binds) ~= "function" then
        mendBinds(binds)
    elseif not (settled[module] ~= nil) then
        module.binds = function() return mendBinds(binds()) end
    end
    settled[module] = true
    if not isTable(required) then
        return
    end
    local names = __TS__ArrayMap(
        required,
        function(____, full) return capture(full, "[^.]+$") or full end
    )
    module.requires = __TS__ArrayMap(
        names,
        function(____, name) return Ice.modules[name] == nil and (NAMES[name] or name) or name end
    )
    module.requires_modules = nil
end
return ____exports
