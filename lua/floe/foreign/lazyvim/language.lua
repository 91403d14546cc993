-- Generated from src/foreign/lazyvim/language.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____table = require("floe.base.table")
local withFallback = ____table.withFallback
local ____registry = require("floe.manager.registry")
local use = ____registry.use
--- In milliseconds.
local TIMEOUT = 3000
local function onAttach(run, name)
    listen(
        nil,
        "LspAttach",
        function(____bindingPattern0)
            local data
            local buf
            buf = ____bindingPattern0.buf
            data = ____bindingPattern0.data
            local client = vim.lsp.get_client_by_id(data.client_id)
            if client and (name == nil or client.name == name) then
                run(client, buf)
            end
        end
    )
end
local function codeAction(kind)
    return function() return vim.lsp.buf.code_action({apply = true, context = {only = {kind}, diagnostics = {}}}) end
end
local function execute(____bindingPattern0)
    local handler
    local given
    local command
    command = ____bindingPattern0.command
    given = ____bindingPattern0.arguments
    handler = ____bindingPattern0.handler
    for ____, client in ipairs(vim.lsp.get_clients({bufnr = 0})) do
        local ____vim_tbl_get_result_0 = vim.tbl_get(client.server_capabilities, "executeCommandProvider", "commands")
        if ____vim_tbl_get_result_0 == nil then
            ____vim_tbl_get_result_0 = {}
        end
        local known = ____vim_tbl_get_result_0
        if vim.tbl_contains(known, command) then
            client:request(
                "workspace/executeCommand",
                {command = command, arguments = given},
                handler or (function() return nil end),
                0
            )
        end
    end
end
____exports.lsp = {
    on_attach = onAttach,
    on_supports_method = function(method, run) return onAttach(function(client, buffer) return client:supports_method(method, buffer) and run(client, buffer) end) end,
    get_clients = function(filter) return vim.lsp.get_clients(filter) end,
    action = withFallback({}, codeAction),
    execute = execute
}
--- A list that older configs add their keys to, once they have it.
function ____exports.serverKeys()
    local keys = {}
    later(
        "server keys " .. tostring(keys),
        function() return require("floe.language.offers").offerKeys("*", keys) end
    )
    return keys
end
local function current(buffer)
    if buffer == nil then
        buffer = 0
    end
    return buffer == 0 and vim.api.nvim_get_current_buf() or buffer
end
local function enabled(buffer)
    local ____opt_1 = vim.b[current(buffer)]
    local ____temp_3 = ____opt_1 and ____opt_1.autoformat
    if ____temp_3 == nil then
        ____temp_3 = vim.g.autoformat
    end
    local ____temp_3_4 = ____temp_3
    if ____temp_3_4 == nil then
        ____temp_3_4 = Ice.format_on_save
    end
    return ____temp_3_4 == true
end
local function enable(on, ____local)
    if on == nil then
        on = true
    end
    if ____local == nil then
        ____local = false
    end
    local ____vim_b_6 = vim.b
    local ____local_5
    if ____local then
        ____local_5 = on
    else
        ____local_5 = nil
    end
    ____vim_b_6.autoformat = ____local_5
    if not ____local then
        vim.g.autoformat = on
    end
end
____exports.format = {
    format = function(self, ____bindingPattern0)
        if ____bindingPattern0 == nil then
            ____bindingPattern0 = {}
        end
        local buf
        local force
        force = ____bindingPattern0.force
        if force == nil then
            force = false
        end
        buf = ____bindingPattern0.buf
        if buf == nil then
            buf = 0
        end
        if force or enabled(buf) then
            require("floe.language.formatting").format(
                current(buf),
                TIMEOUT,
                force
            )
        end
    end,
    enabled = enabled,
    enable = enable,
    toggle = function(____local) return enable(
        not enabled(),
        ____local
    ) end,
    formatexpr = function() return use("conform").formatexpr() end
}
local actions = {
    snippet_forward = function()
        local ____vim_snippet_active_result_7 = vim.snippet.active({direction = 1})
        if ____vim_snippet_active_result_7 then
            vim.schedule(function() return vim.snippet.jump(1) end)
            ____vim_snippet_active_result_7 = true
        end
        return ____vim_snippet_active_result_7
    end,
    snippet_stop = function() return vim.snippet.stop() end
}
____exports.cmp = {
    actions = actions,
    map = function(names, otherwise) return function()
        local ____TS__ArraySome_result_11 = __TS__ArraySome(
            names,
            function(____, name)
                local ____opt_8 = actions[name]
                return (____opt_8 and ____opt_8()) == true
            end
        )
        if not ____TS__ArraySome_result_11 then
            local ____temp_10
            if type(otherwise) == "function" then
                ____temp_10 = otherwise()
            else
                ____temp_10 = otherwise
            end
            ____TS__ArraySome_result_11 = ____temp_10
        end
        return ____TS__ArraySome_result_11
    end end,
    confirm = function(options) return function(otherwise) return use("cmp").visible() and use("cmp").confirm(__TS__ObjectAssign({select = true}, options)) or otherwise() end end,
    expand = function(body) return vim.snippet.expand(body) end
}
return ____exports
