-- Generated from src/language/servers/closed.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
--- A server answers the closing of a file with its last diagnostics.
local PAUSE = 500
local due
local tidying = false
local function isClosed(buffer)
    return vim.api.nvim_buf_is_valid(buffer) and not vim.api.nvim_buf_is_loaded(buffer)
end
local function awaitsOpening(____bindingPattern0)
    local callback
    local event
    event = ____bindingPattern0.event
    callback = ____bindingPattern0.callback
    return event == "BufReadPost" and type(callback) == "function" and vim.endswith(
        debug.getinfo(callback, "S").source or "",
        "vim/diagnostic.lua"
    )
end
local function tidyDiagnostics(buffer, autocmds)
    for ____, autocmd in ipairs(autocmds) do
        if awaitsOpening(autocmd) then
            vim.api.nvim_del_autocmd(autocmd.id)
        end
    end
    local namespaces = vim.list.unique(__TS__ArrayMap(
        vim.diagnostic.get(buffer),
        function(____, ____bindingPattern0)
            local namespace
            namespace = ____bindingPattern0.namespace
            return namespace
        end
    ))
    for ____, namespace in ipairs(namespaces) do
        vim.diagnostic.set(
            namespace,
            buffer,
            vim.diagnostic.get(buffer, {namespace = namespace})
        )
    end
    if #namespaces > 0 then
        return
    end
    local own = inBuffer(buffer, {group = "nvim.diagnostic.buf_wipeout"})
    vim.api.nvim_exec_autocmds(
        "BufWipeout",
        __TS__ObjectAssign({}, own, {modeline = false})
    )
    vim.api.nvim_clear_autocmds(own)
end
local function tidy(buffer)
    local autocmds = vim.api.nvim_get_autocmds(inBuffer(buffer))
    for ____, ____value in ipairs(autocmds) do
        local id = ____value.id
        local group = ____value.group_name
        if group == nil then
            group = ""
        end
        if id ~= nil and vim.startswith(group, "nvim.lsp.") then
            pcall(vim.api.nvim_del_autocmd, id)
        end
    end
    pcall(
        vim.api.nvim_del_augroup_by_name,
        ("nvim.lsp.b_" .. tostring(buffer)) .. "_save"
    )
    if _G.package.loaded["vim.diagnostic"] ~= nil then
        tidyDiagnostics(buffer, autocmds)
    end
end
local function tidyDue()
    local buffers = due or ({})
    due, tidying = nil, true
    for buffer in pairs(buffers) do
        if isClosed(buffer) then
            relyOn(
                "Neovim: vim.diagnostic",
                function() return tidy(buffer) end
            )
        end
    end
    tidying = false
end
--- Lets go, after a moment, of what Neovim keeps for the servers and diagnostics of a buffer that is not loaded.
function ____exports.release(buffer)
    if tidying or not isClosed(buffer) then
        return
    end
    if not due then
        vim.defer_fn(tidyDue, PAUSE)
    end
    due = due or ({})
    due[buffer] = true
end
return ____exports
