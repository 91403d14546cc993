-- Generated from modules/features/picker/common/symbols.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local parsers = ____api.parsers
--- A parser's list of symbols needs a query that Neovim's own parsers come without.
function ____exports.hasLocals(buffer)
    local ____vim_treesitter_language_get_lang_2 = vim.treesitter.language.get_lang
    local ____opt_0 = vim.bo[buffer]
    local language = ____vim_treesitter_language_get_lang_2(____opt_0 and ____opt_0.filetype or "")
    return language ~= nil and parsers.provideQuery(language, "locals")
end
--- A server's symbols, or else the parser's. If there are neither, it says so.
function ____exports.sourceOfSymbols(list)
    local method = list == "symbols" and "textDocument/documentSymbol" or "workspace/symbol"
    if #vim.lsp.get_clients({bufnr = 0, method = method}) > 0 then
        return list
    end
    if list == "workspace_symbols" then
        notice("No server here that knows the workspace's symbols")
    elseif ____exports.hasLocals(0) then
        return "parsed_symbols"
    else
        notice("No server here, and no parser that knows this file's symbols")
    end
    return nil
end
--- What the parser knows to be defined in the current buffer, once `hasLocals` has said so.
function ____exports.definitions()
    local parser = vim.treesitter.get_parser(0)
    local query = vim.treesitter.query.get(
        parser:lang(),
        "locals"
    )
    local filename, found = vim.api.nvim_buf_get_name(0), {}
    local ____query_iter_captures_5 = query.iter_captures
    local ____opt_3 = parser:parse()[1]
    for id, node in ____query_iter_captures_5(
        query,
        ____opt_3 and ____opt_3:root(),
        0
    ) do
        do
            if not vim.startswith(query.captures[id] or "", "local.definition") then
                goto __continue9
            end
            local row, column = node:start()
            found[#found + 1] = {
                filename = filename,
                lnum = row + 1,
                col = column + 1,
                text = vim.fn.getline(row + 1)
            }
        end
        ::__continue9::
    end
    return found
end
return ____exports
