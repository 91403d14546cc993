-- Generated from src/language/offers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local valueOf = ____table.valueOf
local ____symbols = require("floe.core.symbols")
local symbol = ____symbols.symbol
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____spec_values = require("floe.model.spec_values")
local pluginOpts = ____spec_values.pluginOpts
local taken = setmetatable({}, {__mode = "k"})
--- Hands a plugin's options to `take`, if the user may have put something there.
local function withOptions(key, field, take)
    local plugin = state.plan.allPlugins[key]
    if not (plugin and plugin.enabled) or taken[plugin] ~= nil then
        return
    end
    local computed = __TS__ArraySome(
        plugin.fragments,
        function(____, ____bindingPattern0)
            local opts
            opts = ____bindingPattern0.opts
            return type(opts) == "function"
        end
    )
    local function filled(____bindingPattern0)
        local opts
        opts = ____bindingPattern0.opts
        local ____isTable_result_4 = isTable(opts)
        if ____isTable_result_4 then
            local ____vim_deep_equal_3 = vim.deep_equal
            local ____vim_tbl_get_result_2 = vim.tbl_get(opts, field)
            if ____vim_tbl_get_result_2 == nil then
                ____vim_tbl_get_result_2 = {}
            end
            ____isTable_result_4 = not ____vim_deep_equal_3(____vim_tbl_get_result_2, {})
        end
        return ____isTable_result_4
    end
    if not computed and not plugin.theirs and not __TS__ArraySome(
        plugin.fragments,
        function(____, spec) return filled(spec) end
    ) then
        return
    end
    if computed and not load(key, "its opts") then
        return
    end
    taken[plugin] = true
    attempt(
        ("plugin " .. plugin.name) .. ", opts",
        function() return take(
            pluginOpts(plugin),
            plugin
        ) end,
        plugin.path
    )
end
--- Maps keys where a server attaches. `*` is any server, and a key's `has` names the requests that it needs one of.
function ____exports.offerKeys(name, given)
    local plugin = state.plan.allPlugins.lspconfig
    if not plugin or #given == 0 then
        return
    end
    local sink = {plan = state.plan, keys = {}, refused = {}}
    require("floe.resolve.key_sources").addPluginKeys(
        sink,
        __TS__ObjectAssign({}, plugin, {spec = {keys = given}, fragments = {{keys = given}}, places = {}})
    )
    listen(
        nil,
        "LspAttach",
        function(____bindingPattern0)
            local data
            local buf
            buf = ____bindingPattern0.buf
            data = ____bindingPattern0.data
            local client = vim.lsp.get_client_by_id(data.client_id)
            if not client or name ~= "*" and client.name ~= name then
                return
            end
            local function answers(method)
                return client:supports_method(
                    __TS__StringIncludes(method, "/") and method or "textDocument/" .. method,
                    buf
                )
            end
            for ____, ____value in ipairs(sink.keys) do
                local mode = ____value.mode
                local lhs = ____value.lhs
                local rhs = ____value.rhs
                local options = ____value.options
                local ____toList_7 = toList
                local ____opt_5 = __TS__ArrayFind(
                    given,
                    function(____, key) return key[1] == lhs and key[2] == rhs end
                )
                local needs = ____toList_7(____opt_5 and ____opt_5.has)
                if rhs ~= nil and (#needs == 0 or __TS__ArraySome(
                    needs,
                    function(____, method) return answers(method) end
                )) then
                    vim.keymap.set(
                        mode,
                        lhs,
                        rhs,
                        inBuffer(buf, options)
                    )
                end
            end
        end
    )
    state.plan.keys = __TS__ArrayFilter(
        state.plan.keys,
        function(____, ____bindingPattern0)
            local scope
            local id
            local mode
            mode = ____bindingPattern0.mode
            id = ____bindingPattern0.id
            scope = ____bindingPattern0.scope
            return scope ~= "lsp" or not (sink.refused[(mode .. " ") .. id] ~= nil)
        end
    )
end
--- nvim-lspconfig's earlier names.
____exports.RENAMED = {tsserver = "ts_ls", sumneko_lua = "lua_ls", volar = "vue_ls"}
--- For nvim-lspconfig's older `setup`, people defined servers in its table, and `root_dir` returned a file's root.
local function modern(name, given)
    local older = _G.package.loaded["lspconfig.configs"]
    local unknown = older and #vim.api.nvim_get_runtime_file(("lsp/" .. name) .. ".lua", false) == 0
    local ____unknown_12
    if unknown then
        local ____opt_10 = rawget(older, name)
        local ____opt_8 = ____opt_10 and ____opt_10.config_def
        ____unknown_12 = ____opt_8 and ____opt_8.default_config
    else
        ____unknown_12 = nil
    end
    local config = __TS__ObjectAssign({}, ____unknown_12, given)
    local find = config.root_dir
    if type(find) ~= "function" then
        return config
    end
    local first = tostring((debug.getlocal(find, 1)))
    local ____debug_getinfo_result_13 = debug.getinfo(find, "u")
    local nparams = ____debug_getinfo_result_13.nparams
    if nparams == nil then
        nparams = 0
    end
    if nparams > 1 and not __TS__ArraySome(
        {"name", "file", "path"},
        function(____, word) return __TS__StringIncludes(first, word) end
    ) then
        return config
    end
    config.root_dir = function(buffer, proceed)
        local root = find(
            vim.api.nvim_buf_get_name(buffer),
            buffer
        )
        if type(root) == "string" then
            proceed(root)
        end
    end
    return config
end
--- Puts a server in the plan by its name in nvim-lspconfig, with `options` over what it has.
function ____exports.offerServer(given, enabled, options)
    local name = ____exports.RENAMED[given] or given
    local known = __TS__ArrayFind(
        state.plan.servers,
        function(____, ____bindingPattern0)
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            return (entry.server or key) == name
        end
    )
    if known and known.offered and known.enabled and name ~= given and not enabled then
        return known
    end
    local server = known or ({key = name, entry = {server = name}, enabled = enabled, reason = ""})
    if not known then
        local ____state_plan_servers_16 = state.plan.servers
        ____state_plan_servers_16[#____state_plan_servers_16 + 1] = server
    end
    local earlier, config = server.entry.setup, modern(name, options)
    local function merged()
        return vim.tbl_deep_extend(
            "force",
            {},
            config,
            valueOf(earlier) or ({})
        )
    end
    server.entry = __TS__ObjectAssign(
        {},
        server.entry,
        {setup = type(earlier) == "function" and merged or merged()}
    )
    local ____temp_17 = {config.filetypes or server.filetypes, true, nil}
    server.filetypes = ____temp_17[1]
    server.offered = ____temp_17[2]
    server.peer = ____temp_17[3]
    if server.entry.enabled == nil then
        local ____temp_18 = {enabled, "a spec's opts name it"}
        server.enabled = ____temp_18[1]
        server.reason = ____temp_18[2]
    end
    local ____server_entry_19 = server.entry
    local replaces = ____server_entry_19.replaces
    local waits = ____server_entry_19.only_if_asked
    local extra = ____server_entry_19.extra
    local ____config_root_dir_20 = config.root_dir
    if ____config_root_dir_20 == nil then
        ____config_root_dir_20 = config.root_markers
    end
    local everywhere = ____config_root_dir_20 == nil and name ~= "denols"
    if server.enabled and everywhere and (replaces ~= nil or waits or extra) then
        server.entry.asked_by = function() return true end
    end
    require("floe.language.servers.peers").yieldToPeers()
    return server
end
local function takeServers(opts, plugin)
    if type(plugin.spec.config) == "function" then
        return
    end
    for ____, ____value in ipairs(entries(opts.servers)) do
        local name = ____value[1]
        local value = ____value[2]
        do
            local given = isTable(value) and value or ({enabled = value})
            local config = __TS__ObjectAssign({}, given, {enabled = nil, mason = nil, keys = nil})
            if given.keys and given.enabled ~= false then
                ____exports.offerKeys(name, given.keys)
            end
            if name == "*" then
                vim.lsp.config["*"] = vim.tbl_deep_extend("force", vim.lsp.config["*"] or ({}), config)
                goto __continue37
            end
            local ____temp_26
            if given.enabled == false then
                ____temp_26 = nil
            else
                local ____opt_21 = opts.setup
                local ____temp_25 = ____opt_21 and ____opt_21[name]
                if ____temp_25 == nil then
                    local ____opt_23 = opts.setup
                    ____temp_25 = ____opt_23 and ____opt_23["*"]
                end
                ____temp_26 = ____temp_25
            end
            local hook = ____temp_26
            local started = (hook and hook(name, config)) == true
            local server = ____exports.offerServer(name, given.enabled ~= false and not started, config)
            if given.mason == false then
                server.entry.package = false
            end
        end
        ::__continue37::
    end
    local ____opt_29 = state.plan.allModules.lsp
    if ____opt_29 and ____opt_29.enabled then
        later(
            "servers",
            function() return require("floe.language.servers").serveAll() end
        )
    end
    local ____opt_31 = opts.diagnostics
    local text = ____opt_31 and ____opt_31.virtual_text
    if isTable(text) and text.prefix == "icons" then
        text.prefix = function(____bindingPattern0)
            local severity
            severity = ____bindingPattern0.severity
            return symbol(({"Error", "Warn", "Info", "Hint"})[severity] or "")
        end
    end
    if opts.diagnostics then
        vim.diagnostic.config(opts.diagnostics)
    end
    local ____opt_33 = opts.inlay_hints
    if (____opt_33 and ____opt_33.enabled) ~= nil then
        vim.lsp.inlay_hint.enable(opts.inlay_hints.enabled)
    end
end
--- `ensure_installed` may also be one name, or "all", which would build hundreds of parsers.
function ____exports.offerParsers(wanted)
    for ____, name in ipairs(toList(wanted)) do
        if name ~= "all" then
            addOnce(state.plan.parsers, name)
        end
    end
    local ____temp_37 = #toList(wanted) > 0
    if ____temp_37 then
        local ____opt_35 = state.plan.allModules.treesitter
        ____temp_37 = ____opt_35 and ____opt_35.enabled
    end
    if ____temp_37 then
        later(
            "parsers",
            function() return require("floe.language.parsers").highlightAll() end
        )
    end
end
--- A program of that name on `PATH` will do, as for every tool.
function ____exports.isPackageDue(name)
    return not exists((paths.masonRoot() .. "/packages/") .. name) and vim.fn.executable(name) == 0
end
local function takePackages(opts, plugin)
    if type(plugin.spec.config) == "function" then
        return
    end
    for ____, name in ipairs(toList(opts.ensure_installed)) do
        addOnce(state.plan.packages, name)
        if ____exports.isPackageDue(name) then
            require("floe.language.tools.mason").request({bin = name, package = name, cost = "it cannot be used", anyProgram = true})
        end
    end
end
function ____exports.takeOffers()
    withOptions("lspconfig", "servers", takeServers)
    withOptions(
        "nvim-treesitter",
        "ensure_installed",
        function(opts) return ____exports.offerParsers(opts.ensure_installed) end
    )
    withOptions("mason", "ensure_installed", takePackages)
end
return ____exports
