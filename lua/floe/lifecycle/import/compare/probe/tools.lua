-- Generated from src/lifecycle/import/compare/probe/tools.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____mason_settings = require("floe.foreign.mason_settings")
local ensured = ____mason_settings.ensured
local ____plugins = require("floe.lifecycle.import.compare.probe.plugins")
local isFloe = ____plugins.isFloe
local lazyPlugins = ____plugins.lazyPlugins
local loaded = ____plugins.loaded
local TOOL_PLUGINS = {
    "nvim-lspconfig",
    "mason-lspconfig.nvim",
    "conform.nvim",
    "none-ls.nvim",
    "null-ls.nvim"
}
local ABILITIES = "hover definition declaration typeDefinition implementation references rename codeAction documentSymbol\n  workspaceSymbol documentFormatting documentRangeFormatting documentHighlight callHierarchy inlayHint"
--- What a function returns, or nothing if it throws: it reaches into plugins of any version.
local function tried(body)
    local ok, result = pcall(body)
    local ____ok_0
    if ok then
        ____ok_0 = result
    else
        ____ok_0 = nil
    end
    return ____ok_0
end
--- Loads the plugins that know, which may be waiting for a save or another filetype, and those that map their own keys.
function ____exports.loadTools()
    local mapping = isFloe() and __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            state.plan.keys,
            function(____, ____bindingPattern0)
                local rhs
                local ofSpec
                ofSpec = ____bindingPattern0.ofSpec
                rhs = ____bindingPattern0.rhs
                return ofSpec and rhs == nil
            end
        ),
        function(____, ____bindingPattern0)
            local needs
            needs = ____bindingPattern0.needs
            return needs
        end
    ) or __TS__ArrayMap(
        __TS__ArrayFilter(
            entries(lazyPlugins()),
            function(____, ____bindingPattern0)
                local _
                _ = ____bindingPattern0[2]._
                local ____entries_3 = entries
                local ____opt_1 = _.handlers
                return __TS__ArraySome(
                    ____entries_3(____opt_1 and ____opt_1.keys),
                    function(____, ____bindingPattern0)
                        local rhs
                        rhs = ____bindingPattern0[2].rhs
                        return rhs == nil
                    end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0[1]
            return name
        end
    )
    local ____array_10 = __TS__SparseArrayNew(unpack(TOOL_PLUGINS))
    __TS__SparseArrayPush(
        ____array_10,
        unpack(mapping)
    )
    for ____, name in ipairs({__TS__SparseArraySpread(____array_10)}) do
        if isFloe() then
            tried(function()
                local ____opt_4 = loaded("floe.manager.registry")
                return ____opt_4 and ____opt_4.load(name)
            end)
        else
            local ____opt_6 = lazyPlugins()[name]
            if ____opt_6 and ____opt_6._.installed then
                tried(function()
                    local ____opt_8 = loaded("lazy")
                    return ____opt_8 and ____opt_8.load({plugins = {name}})
                end)
            end
        end
    end
end
--- The configs that are on, by name: Neovim's, and those of nvim-lspconfig's older `setup`.
local function configs()
    local all = {}
    local ____opt_11 = loaded("vim.lsp")
    local enabled = ____opt_11 and ____opt_11._enabled_configs
    for ____, name in ipairs(sortedKeys(enabled)) do
        all[name] = tried(function() return vim.lsp.config[name] end) or ({})
    end
    for ____, ____value in ipairs(entries(loaded("lspconfig.configs"))) do
        local name = ____value[1]
        local manager = ____value[2].manager
        if manager then
            all[name] = manager.config or ({})
        end
    end
    return all
end
function ____exports.servers()
    local all = configs()
    for ____, ____value in ipairs(isFloe() and state.plan.servers or ({})) do
        local key = ____value.key
        local entry = ____value.entry
        local enabled = ____value.enabled
        if enabled then
            all[entry.server or key] = true
        end
    end
    local ____isFloe_result_15
    if isFloe() then
        ____isFloe_result_15 = nil
    else
        local ____opt_13 = loaded("mason-lspconfig.settings")
        ____isFloe_result_15 = ____opt_13 and ____opt_13.current
    end
    local settings = ____isFloe_result_15
    for ____, name in ipairs(ensured(settings or ({}))) do
        all[name] = true
    end
    return __TS__ArrayFilter(
        sortedKeys(all),
        function(____, name) return name ~= "*" end
    )
end
--- A server that runs no program and can do everything, so that the keys appear which wait for one.
function ____exports.attachServer(buffer)
    local capabilities = {signatureHelpProvider = {triggerCharacters = {"("}}, codeLensProvider = {}}
    for name in string.gmatch(ABILITIES, "%a+") do
        capabilities[tostring(name) .. "Provider"] = true
    end
    local function cmd()
        return {
            request = function(method, _, answer)
                if method == "initialize" then
                    vim.schedule(function() return answer(nil, {capabilities = capabilities}) end)
                end
                return true, 1
            end,
            notify = function() return true end,
            is_closing = function() return false end,
            terminate = function() return nil end
        }
    end
    local hooks = __TS__ArrayFlatMap(
        entries(configs()),
        function(____, ____bindingPattern0)
            local hook
            hook = ____bindingPattern0[2].on_attach
            return type(hook) == "function" and ({hook}) or ({})
        end
    )
    local function attach(...)
        for ____, hook in ipairs(vim.list.unique(hooks)) do
            pcall(hook, ...)
        end
    end
    local id = vim.lsp.start({name = "compare", cmd = cmd, on_attach = attach}, {bufnr = buffer})
    vim.wait(
        2000,
        function() return __TS__ArraySome(
            vim.lsp.get_clients({bufnr = buffer}),
            function(____, client) return client.id == id end
        ) end,
        10
    )
end
function ____exports.nullFormatters()
    local all = {}
    local sources = tried(function()
        local ____opt_16 = loaded("null-ls")
        return ____opt_16 and ____opt_16.get_sources()
    end)
    for ____, ____value in ipairs(sources or ({})) do
        local name = ____value.name
        local methods = ____value.methods
        local filetypes = ____value.filetypes
        for ____, ____value in ipairs(entries(methods.NULL_LS_FORMATTING and filetypes or ({}))) do
            local filetype = ____value[1]
            local on = ____value[2]
            if on then
                local ____all_18, ____filetype_19 = all, filetype
                if ____all_18[____filetype_19] == nil then
                    ____all_18[____filetype_19] = {}
                end
                local ____all_filetype_21 = all[filetype]
                ____all_filetype_21[#____all_filetype_21 + 1] = name
            end
        end
    end
    return all
end
function ____exports.formatters(buffer)
    local all = {}
    local planned = isFloe() and state.plan.formatters or ({})
    for ____, ____value in ipairs(entries(planned)) do
        local filetype = ____value[1]
        local tools = ____value[2]
        all[filetype] = __TS__ArrayMap(
            tools,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    end
    local ____entries_25 = entries
    local ____opt_23 = loaded("conform")
    for ____, ____value in ipairs(____entries_25(____opt_23 and ____opt_23.formatters_by_ft)) do
        local filetype = ____value[1]
        local given = ____value[2]
        do
            if type(given) == "function" and planned[filetype] then
                goto __continue55
            end
            local ____temp_22
            if type(given) == "function" then
                ____temp_22 = tried(function() return given(buffer) end)
            else
                ____temp_22 = given
            end
            local list = ____temp_22
            if isTable(list) then
                all[filetype] = __TS__ArrayFlatMap(
                    list,
                    function(____, name) return name end
                )
            end
        end
        ::__continue55::
    end
    for ____, ____value in ipairs(entries(____exports.nullFormatters())) do
        local filetype = ____value[1]
        local names = ____value[2]
        local ____filetype_28 = filetype
        local ____vim_list_unique_27 = vim.list.unique
        local ____array_26 = __TS__SparseArrayNew(unpack(all[filetype] or ({})))
        __TS__SparseArrayPush(
            ____array_26,
            unpack(names)
        )
        all[____filetype_28] = ____vim_list_unique_27({__TS__SparseArraySpread(____array_26)})
    end
    return all
end
function ____exports.formatsOnSave()
    local function hooked(group)
        return #(tried(function() return vim.api.nvim_get_autocmds({group = group, event = {"BufWritePre", "BufWritePost"}}) end) or ({})) > 0
    end
    local astro = vim.tbl_get(
        loaded("astrolsp") or ({}),
        "config",
        "formatting",
        "format_on_save"
    )
    if hooked("Conform") then
        return true
    end
    if isFloe() then
        return Ice.format_on_save == true
    end
    local ____temp_30 = hooked("LazyFormat") and vim.g.autoformat ~= false
    if not ____temp_30 then
        local ____isTable_result_29
        if isTable(astro) then
            ____isTable_result_29 = vim.tbl_get(astro, "enabled")
        else
            ____isTable_result_29 = astro
        end
        ____temp_30 = ____isTable_result_29 == true
    end
    return ____temp_30
end
return ____exports
