-- Generated from src/foreign/lazyvim/supply.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local eachUsersSpec = ____spec_files.eachUsersSpec
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
local pluginName = ____spec_names.pluginName
local pluginUrl = ____spec_names.pluginUrl
local ____bases = require("floe.foreign.lazyvim.bases")
local BASES = ____bases.BASES
local ____extra_bases = require("floe.foreign.lazyvim.extra_bases")
local EXTRA_BASES = ____extra_bases.EXTRA_BASES
local ____settings = require("floe.foreign.lazyvim.settings")
local asked = ____settings.asked
local KEY = "lazyvim:"
--- After Floe's own specs, and before the first of the user's files.
local TURN = -0.5
local ALL = __TS__ObjectAssign({}, BASES, EXTRA_BASES)
--- LazyVim reads these of its own specs, and people copy them.
local FOR_LAZYVIM = {"desc", "recommended", "vscode"}
local function tidy(spec)
    for ____, field in ipairs(FOR_LAZYVIM) do
        spec[field] = nil
    end
    if spec.opts == true then
        spec.opts = {}
    end
end
local function usersSpecs()
    local all = {}
    eachUsersSpec(function(spec, path)
        local name = pluginName(spec)
        if name == nil or vim.startswith(
            tostring(path[2]),
            KEY
        ) then
            return
        end
        if asked().whole then
            tidy(spec)
        end
        local ____all_0, ____temp_1 = all, pluginUrl(spec) == "https://github.com/catppuccin/nvim.git" and "catppuccin" or name
        if ____all_0[____temp_1] == nil then
            ____all_0[____temp_1] = {}
        end
        local ____all_index_3 = all[pluginUrl(spec) == "https://github.com/catppuccin/nvim.git" and "catppuccin" or name]
        ____all_index_3[#____all_index_3 + 1] = spec
    end)
    return all
end
local function isOff(specs)
    return __TS__ObjectAssign(
        {},
        unpack(specs)
    ).enabled == false
end
local function turn(name, on)
    local module = Ice.modules[name or ""]
    if isTable(module) then
        if module.enabled == nil then
            module.enabled = on
        end
    end
end
local function supply(name, base, specs, wanted, has)
    local first, last = KEY .. name, (KEY .. name) .. "#last"
    if ran.turns[first] ~= nil and not isTable(Ice.plugins[first]) then
        return
    end
    local named = __TS__ArraySome(
        specs,
        function(____, ____bindingPattern0)
            local optional
            optional = ____bindingPattern0.optional
            return not optional
        end
    )
    if isOff(specs) then
        turn(base.instead, false)
    elseif named or wanted then
        turn(base.module, true)
    end
    local ____base_4 = base
    local repo = ____base_4.repo
    local spec = ____base_4.spec
    if spec == nil then
        spec = {}
    end
    local own = type(spec) == "function" and spec(specs, has) or spec
    local brings = wanted or base.core == true and __TS__ArraySome(
        specs,
        function(____, ____bindingPattern0)
            local optional
            optional = ____bindingPattern0.optional
            return optional == true
        end
    )
    Ice.plugins[first] = __TS__ObjectAssign({[1] = repo, optional = not brings or nil}, own)
    ran.turns[first] = TURN
    if base.last then
        Ice.plugins[last] = {[1] = name, optional = true, opts = base.last}
    end
end
function ____exports.supplyBases()
    local ____temp_5 = {
        usersSpecs(),
        asked()
    }
    local specs = ____temp_5[1]
    local whole = ____temp_5[2].whole
    local plugins = ____temp_5[2].plugins
    local function has(name)
        return __TS__ArrayIncludes(plugins, name) or specs[name] ~= nil and not isOff(specs[name] or ({}))
    end
    for ____, ____value in ipairs(entries(ALL)) do
        local name = ____value[1]
        local base = ____value[2]
        local wanted = __TS__ArrayIncludes(plugins, name)
        if wanted or whole and specs[name] and not base.extra then
            supply(
                name,
                base,
                specs[name] or ({}),
                wanted,
                has
            )
        end
    end
end
--- A file of specs may require one of LazyVim's plugins, and so asks for it. Returns its folder.
function ____exports.folderFor(module)
    local top = bareName((string.match(module, "^mini%.%w+")) or (string.match(module, "^[^./]*")) or "")
    local name = unpack(
        __TS__ArrayFind(
            entries(BASES),
            function(____, ____bindingPattern0)
                local each
                each = ____bindingPattern0[1]
                return bareName(each) == top
            end
        ) or ({}),
        1,
        1
    )
    if name == nil then
        return nil
    end
    addOnce(
        asked().plugins,
        name
    )
    ran.required[name] = true
    return (paths.pluginRoot() .. "/") .. name
end
return ____exports
