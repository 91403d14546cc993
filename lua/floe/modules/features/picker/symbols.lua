-- Generated from modules/features/picker/symbols.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local notice = ____api.notice
local parsers = ____api.parsers
local ____parts = require("floe.modules.features.picker.parts")
local builtin = ____parts.builtin
local function hasLocals(buffer)
    local ____vim_treesitter_language_get_lang_2 = vim.treesitter.language.get_lang
    local ____opt_0 = vim.bo[buffer]
    local language = ____vim_treesitter_language_get_lang_2(____opt_0 and ____opt_0.filetype or "")
    return language ~= nil and parsers.provideQuery(language, "locals")
end
--- `:Telescope treesitter` needs a query that Neovim's own parsers come without.
function ____exports.provideLocals()
    local function provide(buffer)
        local ____opt_3 = vim.b[buffer]
        return (____opt_3 and ____opt_3.ts_highlight) == true and hasLocals(buffer)
    end
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        provide(buffer)
    end
    listen(
        vim.api.nvim_create_augroup("floe.picker", {}),
        {"FileType", "CmdlineEnter"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return provide(buf)
        end
    )
end
local function isServed(method)
    return #vim.lsp.get_clients({bufnr = 0, method = method}) > 0
end
function ____exports.ofFile()
    if isServed("textDocument/documentSymbol") then
        builtin("lsp_document_symbols")
    elseif hasLocals(0) then
        builtin("treesitter")
    else
        notice("No server here, and no parser that knows this file's symbols")
    end
end
function ____exports.ofWorkspace()
    if isServed("workspace/symbol") then
        builtin("lsp_dynamic_workspace_symbols")
    else
        notice("No server here that knows the workspace's symbols")
    end
end
return ____exports
