-- Generated from modules/features/format.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local formatting = ____api.formatting
local later = ____api.later
local plan = ____api.plan
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
--- `vim.g.autoformat` is another name for the setting, and may be changed at any time.
local function follow()
    if vim.g.autoformat ~= nil then
        Ice.format_on_save = vim.g.autoformat ~= false and vim.g.autoformat ~= 0
    end
end
local function beforeWrite(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    follow()
    local ____vim_b_buf_0 = vim.b[buf]
    local autoformat = ____vim_b_buf_0.autoformat
    local autoimport = ____vim_b_buf_0.autoimport
    if Ice.format_on_save or autoformat ~= nil or autoimport ~= nil then
        formatting.beforeWrite(buf, module.settings.timeout)
    end
end
local function formatNow()
    formatting.format(
        vim.api.nvim_get_current_buf(),
        module.settings.key_timeout
    )
end
local function takeOperator(buffer)
    local ____opt_1 = plan().allModules.editing
    local ____temp_3 = ____opt_1 and ____opt_1.module.settings or ({})
    local prose = ____temp_3.prose
    if prose == nil then
        prose = {}
    end
    if module.settings.gq then
        formatting.takeOperator(buffer, module.settings.key_timeout, prose)
    end
end
local function formatsOnSave()
    follow()
    local ____vim_b_autoformat_4 = vim.b.autoformat
    if ____vim_b_autoformat_4 == nil then
        ____vim_b_autoformat_4 = Ice.format_on_save
    end
    return ____vim_b_autoformat_4 == true
end
local function toggle()
    Ice.format_on_save = not formatsOnSave()
    if vim.g.autoformat ~= nil then
        vim.g.autoformat = Ice.format_on_save
    end
    vim.b.autoformat = nil
end
module = defineModule({
    description = "Formatting, by key or on save",
    settings = {timeout = 3000, key_timeout = 20000, gq = true},
    plugins = {conform = plugin("stevearc/conform.nvim", {reads = {}, evidence = "runner.lua starts formatters, behind the gate. Only csharpier's definition runs a program, and Floe replaces it.", cmd = "ConformInfo", opts = {formatters_by_ft = {}, formatters = {}, default_format_opts = {lsp_format = "fallback"}}})},
    configs = {conform = function(_, opts) return setupPlugin(
        "conform",
        vim.tbl_deep_extend(
            "force",
            formatting.conformOptions(),
            opts
        )
    ) end},
    actions = {guard = {
        plugins = "conform",
        action = function()
            formatting.completeConform()
            return formatting.guardConform()
        end
    }},
    binds = {
        bind("<leader>lf", formatNow, "Format", {mode = {"n", "x"}, within = "text"}),
        bind("<leader>uf", toggle, "Toggle format on save", {state = formatsOnSave, yields = true})
    },
    autocmds = {
        autocmd("BufWritePre", beforeWrite),
        autocmd(
            "FileType",
            function(____bindingPattern0)
                local match
                local buf
                buf = ____bindingPattern0.buf
                match = ____bindingPattern0.match
                return plan().formatters[match] and later(
                    "formatters",
                    function()
                        formatting.provide(buf)
                        return takeOperator(buf)
                    end
                )
            end
        ),
        autocmd(
            "LspAttach",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return takeOperator(buf)
            end
        )
    }
})
____exports.default = module
return ____exports
