-- Generated from src/foreign/astronvim/servers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local toList = ____table.toList
local ____offers = require("floe.language.offers")
local isPackageDue = ____offers.isPackageDue
local offerServer = ____offers.offerServer
local ____core = require("floe.foreign.astronvim.core")
local applied = ____core.applied
local createAutocmds = ____core.createAutocmds
local setMappings = ____core.setMappings
local withdraw = ____core.withdraw
local function serveSoon()
    local ____opt_0 = state.plan.allModules.lsp
    return ____opt_0 and ____opt_0.enabled and later(
        "servers",
        function() return require("floe.language.servers").serveAll() end
    )
end
local function formatOnSave(given)
    local ____temp_2 = isTable(given) and given or ({enabled = given})
    local enabled = ____temp_2.enabled
    local only = ____temp_2.allow_filetypes
    if only == nil then
        only = {}
    end
    local never = ____temp_2.ignore_filetypes
    if never == nil then
        never = {}
    end
    local ____Ice_4 = Ice
    local ____enabled_3 = enabled
    if ____enabled_3 == nil then
        ____enabled_3 = Ice.format_on_save
    end
    ____Ice_4.format_on_save = ____enabled_3
    if #only + #never == 0 then
        return
    end
    listen(
        nil,
        "FileType",
        function(____bindingPattern0)
            local match
            local buf
            buf = ____bindingPattern0.buf
            match = ____bindingPattern0.match
            local ____temp_5
            if #only > 0 then
                ____temp_5 = not __TS__ArrayIncludes(only, match)
            else
                ____temp_5 = __TS__ArrayIncludes(never, match)
            end
            local off = ____temp_5
            if off then
                vim.b[buf].autoformat = false
            end
        end
    )
end
local function attach(opts, client, buffer)
    local function admits(cond)
        if type(cond) == "string" then
            return client:supports_method(cond, buffer)
        end
        local ____temp_7
        if type(cond) == "function" then
            local ____cond_result_6 = cond(client, buffer)
            if ____cond_result_6 == nil then
                ____cond_result_6 = false
            end
            ____temp_7 = ____cond_result_6
        else
            ____temp_7 = cond
        end
        local answer = ____temp_7
        return answer ~= false
    end
    setMappings(
        opts.mappings or ({}),
        inBuffer(buffer),
        admits
    )
    for ____, ____value in ipairs(entries(opts.autocmds)) do
        local name = ____value[1]
        local rows = ____value[2]
        if rows ~= false and admits(rows.cond) then
            createAutocmds(name, rows, buffer)
        end
    end
    local ____opt_8 = opts.on_attach
    if ____opt_8 ~= nil then
        ____opt_8(client, buffer)
    end
end
--- A handler that is `false` leaves the server to a plugin.
local function isWanted(name)
    local ____opt_12 = applied.astrolsp
    local ____opt_10 = ____opt_12 and ____opt_12.handlers
    return (____opt_10 and ____opt_10[name]) ~= false
end
function ____exports.applyServers(opts)
    applied.astrolsp = opts
    local ____opts_14 = opts
    local config = ____opts_14.config
    if config == nil then
        config = {}
    end
    if config["*"] then
        vim.lsp.config["*"] = vim.tbl_deep_extend("force", vim.lsp.config["*"] or ({}), config["*"])
    end
    local ____vim_list_unique_16 = vim.list.unique
    local ____array_15 = __TS__SparseArrayNew(unpack(toList(opts.servers)))
    __TS__SparseArrayPush(
        ____array_15,
        unpack(sortedKeys(config))
    )
    for ____, name in ipairs(____vim_list_unique_16({__TS__SparseArraySpread(____array_15)})) do
        if name ~= "*" and isWanted(name) then
            offerServer(name, true, config[name] or ({}))
        end
    end
    serveSoon()
    local ____formatOnSave_20 = formatOnSave
    local ____opt_17 = opts.formatting
    local ____temp_19 = ____opt_17 and ____opt_17.format_on_save
    if ____temp_19 == nil then
        ____temp_19 = {}
    end
    ____formatOnSave_20(____temp_19)
    local ____opt_21 = opts.features
    if ____opt_21 and ____opt_21.inlay_hints then
        vim.lsp.inlay_hint.enable(true)
    end
    for ____, ____value in ipairs(entries(opts.mappings)) do
        local mode = ____value[1]
        local keys = ____value[2]
        for ____, ____value in ipairs(entries(keys)) do
            local lhs = ____value[1]
            local given = ____value[2]
            if given == false then
                withdraw(mode, lhs, "lsp")
            end
        end
    end
    listen(
        nil,
        "LspAttach",
        function(____bindingPattern0)
            local data
            local buf
            buf = ____bindingPattern0.buf
            data = ____bindingPattern0.data
            local client = __TS__ArrayFind(
                vim.lsp.get_clients(),
                function(____, ____bindingPattern0)
                    local id
                    id = ____bindingPattern0.id
                    return id == data.client_id
                end
            )
            if client then
                attach(opts, client, buf)
            end
        end
    )
end
local WEB = "javascript javascriptreact typescript typescriptreact vue css scss html json jsonc yaml markdown"
--- Installed formatters ran for these filetypes, with no further word.
local FORMATS = {
    black = "python",
    ["clang-format"] = "c cpp",
    gofumpt = "go",
    goimports = "go",
    isort = "python",
    prettier = WEB,
    prettierd = WEB,
    shfmt = "sh bash",
    stylua = "lua"
}
local function takePackage(name)
    for ____, filetype in ipairs(FORMATS[name] == nil and ({}) or vim.split(FORMATS[name], " ")) do
        local ____state_plan_formatters_23, ____filetype_24 = state.plan.formatters, filetype
        if ____state_plan_formatters_23[____filetype_24] == nil then
            ____state_plan_formatters_23[____filetype_24] = {}
        end
        local tools = state.plan.formatters[filetype]
        if not __TS__ArraySome(
            tools,
            function(____, tool) return FORMATS[tool.name] == WEB or tool.name == name end
        ) then
            tools[#tools + 1] = {name = name, bin = name, package = name}
        end
    end
    if name == "tree-sitter-cli" then
        return
    end
    addOnce(state.plan.packages, name)
    if isPackageDue(name) then
        require("floe.language.tools.mason").request({bin = name, package = name, cost = "it cannot be used", anyProgram = true})
    end
end
--- mason-nvim-dap's names are those of adapters, which Floe's languages bring.
function ____exports.takeTools(plugin, wanted)
    for ____, item in ipairs(plugin == "mason-nvim-dap" and ({}) or toList(wanted)) do
        local name = vim.split(
            toList(item)[1] or "",
            "@"
        )[1]
        local known = __TS__ArrayFind(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local key
                key = ____bindingPattern0.key
                return key == name
            end
        )
        local server = known and (known.entry.server or name) or (plugin == "mason-lspconfig" and name or nil)
        if server == nil then
            takePackage((string.gsub(name, "^clang_", "clang-")))
        elseif isWanted(server) then
            offerServer(server, true, {})
        end
    end
    serveSoon()
end
return ____exports
