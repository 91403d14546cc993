-- Generated from modules/features/imports.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local formatting = ____api.formatting
local notice = ____api.notice
local function organise()
    local buffer = vim.api.nvim_get_current_buf()
    if #vim.lsp.get_clients({bufnr = buffer, method = "textDocument/codeAction"}) == 0 then
        return notice("no server that can organise imports is attached")
    end
    if not formatting.organiseImports(buffer, module.settings.timeout) then
        notice("no server here has imports to organise; see :Floe why")
    end
end
local function prepare(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    if module.settings.on_save then
        local ____vim_b_buf_0, ____autoimport_1 = vim.b[buf], "autoimport"
        if ____vim_b_buf_0[____autoimport_1] == nil then
            ____vim_b_buf_0[____autoimport_1] = true
        end
    end
end
module = defineModule({
    description = "Organises imports through the language server",
    steps_aside = true,
    requires = {"lsp", "format"},
    settings = {on_save = false, timeout = 3000},
    binds = bind("<leader>lo", organise, "Organise imports", {within = "file", yields = true}),
    autocmds = {autocmd("LspAttach", prepare)}
})
____exports.default = module
return ____exports
