-- Generated from modules/features/lsp.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local later = ____api.later
local listen = ____api.listen
local plugin = ____api.plugin
local servers = ____api.servers
local symbol = ____api.symbol
local whenClosed = ____api.whenClosed
--- For a file that is not loaded, Neovim keeps the places until it is read, and throws if it has become shorter.
local function underlineWhenRead()
    if vim.fn.exists("#floe.underline") == 1 then
        return
    end
    local ____vim_diagnostic_handlers_0 = vim.diagnostic.handlers
    local underline = ____vim_diagnostic_handlers_0.underline
    local ____underline_1 = underline
    local show = ____underline_1.show
    underline.show = function(namespace, buffer, ...)
        if vim.api.nvim_buf_is_loaded(buffer) then
            show(namespace, buffer, ...)
        end
    end
    listen(
        vim.api.nvim_create_augroup("floe.underline", {}),
        "BufRead",
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return #vim.diagnostic.get(buf) > 0 and vim.diagnostic.show(nil, buf)
        end
    )
end
local function showDiagnostics()
    underlineWhenRead()
    local ____vim_diagnostic_config_result_2 = vim.diagnostic.config()
    local signs = ____vim_diagnostic_config_result_2.signs
    local text = ____vim_diagnostic_config_result_2.virtual_text
    local lines = ____vim_diagnostic_config_result_2.virtual_lines
    vim.diagnostic.config({
        severity_sort = true,
        signs = signs == true and ({text = __TS__ArrayMap(
            {"Error", "Warn", "Info", "Hint"},
            function(____, kind) return symbol(kind) end
        )}) or nil,
        virtual_text = text == false and lines == false and module.settings.virtual_text and ({spacing = 2}) or nil
    })
end
local function opened(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    if not vim.uv.fs_stat(vim.api.nvim_buf_get_name(buf)) then
        vim.b[buf].floe_unwritten = true
    end
    later(
        "servers",
        function() return servers.serve(buf) end
    )
end
local function written(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    local variables = vim.b[buf]
    if variables.floe_unwritten ~= true then
        return
    end
    variables.floe_unwritten = nil
    later(
        "servers",
        function() return servers.serveWritten(buf) end
    )
end
local shown = false
module = defineModule({
    description = "Language servers and their diagnostics",
    settings = {virtual_text = true, restarts = 5, stop_idle_after = 15, watched_folders = 10000},
    plugins = {lspconfig = plugin("neovim/nvim-lspconfig", {
        reads = {},
        evidence = "lsp/: a `cmd` passes the gate, and what a `root_dir` runs is kept from an untrusted project.",
        main = "lspconfig",
        lazy = true,
        opts = {servers = {}, setup = {}}
    })},
    configs = {lspconfig = function() return nil end},
    binds = {bind("<leader>l", {}, "+language")},
    autocmds = {
        autocmd("FileType", opened),
        autocmd("BufWritePost", written),
        autocmd(
            "DiagnosticChanged",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return vim.api.nvim_buf_is_loaded(buf) or servers.release(buf)
            end
        ),
        whenClosed(function(buffer) return servers.release(buffer) end),
        autocmd(
            "User",
            function() return later(
                "servers",
                function() return servers.serveAll() end
            ) end,
            {pattern = "FloeTrustChanged"}
        ),
        autocmd(
            {"LspAttach", "DiagnosticChanged"},
            function()
                if shown then
                    return
                end
                shown = true
                showDiagnostics()
            end
        )
    }
})
____exports.default = module
return ____exports
