-- Generated from src/foreign/astronvim/lua_modules.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____buffers = require("floe.core.buffers")
local close = ____buffers.close
local ____configure = require("floe.manager.configure")
local mainModule = ____configure.mainModule
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local isLoaded = ____registry.isLoaded
local onLoad = ____registry.onLoad
local setupPlugin = ____registry.setupPlugin
local use = ____registry.use
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local pluginOpts = ____spec_values.pluginOpts
local ____distribution = require("floe.foreign.distribution")
local closeWhere = ____distribution.closeWhere
local partial = ____distribution.partial
local stepBuffer = ____distribution.stepBuffer
local ____core = require("floe.foreign.astronvim.core")
local applied = ____core.applied
local planSoFar = ____core.planSoFar
local setMappings = ____core.setMappings
local function planned(name)
    local ____planSoFar_result_allPlugins_name_enabled_6
    local ____opt_2 = planSoFar()
    local ____opt_0 = ____opt_2 and ____opt_2.allPlugins[name]
    if ____opt_0 and ____opt_0.enabled then
        local ____opt_4 = planSoFar()
        ____planSoFar_result_allPlugins_name_enabled_6 = ____opt_4 and ____opt_4.allPlugins[name]
    else
        ____planSoFar_result_allPlugins_name_enabled_6 = nil
    end
    return ____planSoFar_result_allPlugins_name_enabled_6
end
local function whenLoaded(names, job)
    local all = type(names) == "string" and ({names}) or names
    if planSoFar() and __TS__ArraySome(
        all,
        function(____, name) return isLoaded(name) end
    ) then
        vim.schedule(job)
    else
        onLoad(function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return __TS__ArrayIncludes(all, name) and job()
        end)
    end
end
local terminals = {}
local function toggleTerminal(given)
    local options = __TS__ObjectAssign(
        {hidden = true},
        type(given) == "string" and ({cmd = given}) or given
    )
    local ____use_result_7 = use("toggleterm.terminal")
    local Terminal = ____use_result_7.Terminal
    local ____terminals_8, ____temp_9 = terminals, options.cmd or ""
    if ____terminals_8[____temp_9] == nil then
        ____terminals_8[____temp_9] = Terminal:new(options)
    end
    terminals[options.cmd or ""]:toggle()
end
--- Its options as they were applied, over those that people's code reads.
local function configOf(name)
    return withFallback(
        {},
        function(field)
            local ____opt_11 = applied[name]
            local ____temp_13 = ____opt_11 and ____opt_11[field]
            if ____temp_13 == nil then
                ____temp_13 = {}
            end
            return ____temp_13
        end
    )
end
local MODULES = {
    astrocore = function() return {
        config = configOf("astrocore"),
        extend_tbl = function(base, more) return vim.tbl_deep_extend("force", base or ({}), more or ({})) end,
        list_insert_unique = function(list, more)
            if list == nil then
                list = {}
            end
            if more == nil then
                more = {}
            end
            for ____, item in ipairs(more) do
                addOnce(list, item)
            end
            return list
        end,
        unique_list = function(list) return vim.list.unique({unpack(list)}) end,
        empty_map_table = function() return {
            n = {},
            v = {},
            x = {},
            i = {},
            t = {},
            o = {},
            c = {},
            s = {}
        } end,
        set_mappings = function(mappings, base) return setMappings(mappings, base) end,
        is_available = function(name)
            local ____temp_16 = planned(name) ~= nil
            if ____temp_16 then
                local ____opt_14 = planned(name)
                ____temp_16 = not (____opt_14 and ____opt_14.spec.virtual)
            end
            return ____temp_16
        end,
        get_plugin = function(name) return planned(name) and handleOf(planned(name)) end,
        plugin_opts = function(name) return planned(name) and pluginOpts(planned(name)) or ({}) end,
        on_load = whenLoaded,
        notify = function(text, level) return vim.notify(text, level) end,
        toggle_term_cmd = toggleTerminal
    } end,
    ["astrocore.buffer"] = function() return {
        nav = stepBuffer,
        prev = function() return vim.cmd("silent! buffer #") end,
        close = function(buffer)
            local ____close_18 = close
            local ____temp_17
            if buffer == 0 then
                ____temp_17 = nil
            else
                ____temp_17 = buffer
            end
            return ____close_18(____temp_17)
        end,
        close_all = function(keep) return closeWhere(function(offset) return not keep or offset ~= 0 end) end,
        close_left = function() return closeWhere(function(offset) return offset < 0 end) end,
        close_right = function() return closeWhere(function(offset) return offset > 0 end) end,
        is_valid = function(buffer)
            if buffer == nil then
                buffer = 0
            end
            local ____vim_api_nvim_buf_is_valid_result_21 = vim.api.nvim_buf_is_valid(buffer)
            if ____vim_api_nvim_buf_is_valid_result_21 then
                local ____opt_19 = vim.bo[buffer]
                ____vim_api_nvim_buf_is_valid_result_21 = ____opt_19 and ____opt_19.buflisted
            end
            return ____vim_api_nvim_buf_is_valid_result_21
        end,
        is_large = function() return false end
    } end,
    astrolsp = function() return {
        config = configOf("astrolsp"),
        on_attach = function()
        end,
        lsp_opts = function(name)
            local ____vim_tbl_get_result_22 = vim.tbl_get(applied, "astrolsp", "config", name)
            if ____vim_tbl_get_result_22 == nil then
                ____vim_tbl_get_result_22 = {}
            end
            return ____vim_tbl_get_result_22
        end,
        format_opts = {}
    } end,
    ["astrolsp.toggles"] = function() return {buffer_semantic_tokens = function() return vim.cmd("lua local t = vim.lsp.semantic_tokens t.enable(not t.is_enabled({ bufnr = 0 }), { bufnr = 0 })") end} end,
    astroui = function() return {
        config = configOf("astroui"),
        get_icon = function(kind, padding)
            if padding == nil then
                padding = 0
            end
            local icon = vim.tbl_get(applied, "astroui", "icons", kind)
            return icon == nil and "" or icon .. string.rep(" ", padding)
        end
    } end,
    ["astroui.status.heirline"] = function() return {buffer_picker = function(job) return use("bufferline.pick").choose_then(job) end} end
}
--- What a user's `config` calls to have AstroNvim's run first.
local function configure(____bindingPattern0, opts)
    local name
    name = ____bindingPattern0.name
    local plugin = find(name)
    if plugin and plugin.planned.config then
        plugin.planned.config(
            handleOf(plugin.planned),
            opts
        )
    elseif plugin and not plugin.planned.spec.virtual then
        setupPlugin(
            mainModule(plugin),
            opts
        )
    end
    for ____, kind in ipairs(name == "LuaSnip" and ({"vscode", "snipmate", "lua"}) or ({})) do
        use("luasnip.loaders.from_" .. kind).lazy_load()
    end
end
local function isConfig(name)
    return vim.startswith(name, "astronvim.plugins.configs.")
end
--- Whether Floe has a module, or the named function of it.
____exports.offers = function(name, field) return isConfig(name) or MODULES[name] ~= nil and (field == nil or MODULES[name]()[field] ~= nil) end
function ____exports.luaModule(name)
    local plugin = capture(name, "^%a+")
    if exists((paths.pluginRoot() .. "/") .. plugin) and Ice.plugins[plugin .. "#base"] == nil then
        return nil
    end
    local ____isConfig_result_29
    if isConfig(name) then
        ____isConfig_result_29 = configure
    else
        local ____partial_28 = partial
        local ____name_27 = name
        local ____opt_25 = MODULES[name]
        ____isConfig_result_29 = ____partial_28(
            ____name_27,
            ____opt_25 and ____opt_25()
        )
    end
    return ____isConfig_result_29
end
return ____exports
