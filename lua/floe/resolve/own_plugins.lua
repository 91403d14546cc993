-- Generated from src/resolve/own_plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_files = require("floe.config.spec_files")
local eachUsersSpec = ____spec_files.eachUsersSpec
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
--- Whether a function has this string in its code. LuaJIT writes each after its length, plus 5.
local function mentions(code, text)
    local ok, dump = pcall(string.dump, code, true)
    return ok and (string.find(
        dump,
        string.char(#text + 5) .. text,
        1,
        true
    )) ~= nil
end
--- snacks.nvim has an option for each part. mini.nvim has a Lua module for each, whose name a loop may put together.
local function hasPart(specs, plugin, part)
    local on = false
    for ____, ____value in ipairs(specs) do
        local opts = ____value.opts
        local config = ____value.config
        local init = ____value.init
        local ____isTable_result_0
        if isTable(opts) then
            ____isTable_result_0 = opts[part]
        else
            ____isTable_result_0 = nil
        end
        local given = ____isTable_result_0
        if given ~= nil then
            on = isTable(given) and given.enabled ~= false
        end
        local prefix = (string.gsub(plugin, "nvim$", ""))
        if not on then
            on = __TS__ArraySome(
                {config, init, opts},
                function(____, code) return mentions(code, prefix .. part) or mentions(code, prefix) and mentions(code, part) end
            )
        end
    end
    return on
end
--- As in lazy.nvim, the last spec that has a say decides. One that throws is for `resolvePlugins` to report.
local function isOn(name, specs)
    local ____TS__ObjectAssign_result_1 = __TS__ObjectAssign(
        {},
        unpack(specs)
    )
    local enabled = ____TS__ObjectAssign_result_1.enabled
    if enabled == nil then
        enabled = true
    end
    local cond = ____TS__ObjectAssign_result_1.cond
    if cond == nil then
        cond = true
    end
    local ok, on = pcall(function()
        local ____valueOf_result_3 = valueOf(enabled)
        if ____valueOf_result_3 then
            local ____temp_2
            if type(cond) == "function" then
                ____temp_2 = cond({name = name})
            else
                ____temp_2 = cond
            end
            ____valueOf_result_3 = ____temp_2
        end
        return ____valueOf_result_3
    end)
    return ok and on == true
end
local function pluginAndPart(name)
    local plugin, part = string.match(name, "^([^:]*):(.*)")
    return plugin or name, part
end
--- Whether a part of mini.nvim or snacks.nvim has been set up, by whatever code.
function ____exports.isRunning(wanted)
    local globals = _G
    local plugin, part = pluginAndPart(wanted)
    local snacks = plugin == "snacks.nvim" and _G.package.loaded.snacks or nil
    if snacks then
        local ____opt_4 = snacks.config[part or ""]
        return (____opt_4 and ____opt_4.enabled) == true
    end
    local ____temp_6
    if plugin == "mini.nvim" then
        ____temp_6 = part
    else
        ____temp_6 = capture(plugin, "^mini%.(%w+)$")
    end
    local name = ____temp_6
    return name ~= nil and rawget(globals, "Mini" .. (string.gsub(name, "^%l", string.upper))) ~= nil
end
function ____exports.ownPlugins(ice)
    local all = {}
    eachUsersSpec(
        function(spec, path)
            local module = ice.modules[declaredBy[spec] or ""]
            local names = {
                pluginName(spec),
                pluginName({[1] = spec[1], url = spec.url})
            }
            local idle = __TS__ArrayIncludes(path, "dependencies") and (spec.opts or spec.config) == nil
            for ____, name in ipairs(vim.list.unique(__TS__ArrayFilter(
                names,
                function(____, each) return each ~= nil end
            ))) do
                do
                    local ____all_7, ____string_lower_result_8 = all, string.lower(name)
                    if ____all_7[____string_lower_result_8] == nil then
                        ____all_7[____string_lower_result_8] = {specs = {}}
                    end
                    local own = all[string.lower(name)]
                    local ____isTable_result_11 = isTable(module)
                    if ____isTable_result_11 then
                        local ____module_enabled_10 = module.enabled
                        if ____module_enabled_10 == nil then
                            ____module_enabled_10 = not module.optional
                        end
                        ____isTable_result_11 = not ____module_enabled_10
                    end
                    if ____isTable_result_11 then
                        goto __continue15
                    end
                    local ____own_specs_12 = own.specs
                    ____own_specs_12[#____own_specs_12 + 1] = spec
                    if not idle and not spec.optional then
                        if own.path == nil then
                            own.path = path
                        end
                    end
                end
                ::__continue15::
            end
        end,
        ice
    )
    return {
        names = function(plugin) return all[string.lower(plugin or "")] ~= nil end,
        uses = function(wanted)
            local plugin, part = pluginAndPart(string.lower(wanted))
            local own = all[plugin]
            local ____temp_13
            if own and isOn(plugin, own.specs) and (part == nil or hasPart(own.specs, plugin, part) or ____exports.isRunning(wanted)) then
                ____temp_13 = own.path
            else
                ____temp_13 = nil
            end
            return ____temp_13
        end
    }
end
return ____exports
