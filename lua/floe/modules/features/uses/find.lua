-- Generated from modules/features/uses/find.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local METHOD = "textDocument/documentHighlight"
local NO_SYMBOLS = {
    "^keyword",
    "^comment",
    "^string",
    "^number",
    "^boolean",
    "^statement",
    "^preproc",
    "^markup"
}
local function lineAt(row)
    return vim.api.nvim_buf_get_lines(0, row, row + 1, false)[1] or ""
end
function ____exports.server()
    local ____temp_0
    if _G.package.loaded["vim.lsp"] == nil then
        ____temp_0 = nil
    else
        ____temp_0 = vim.lsp.get_clients({bufnr = 0, method = METHOD})[1]
    end
    return ____temp_0
end
local function usesIn(answer, encoding)
    local uses = __TS__ArrayMap(
        type(answer) == "table" and answer or ({}),
        function(____, ____bindingPattern0)
            local kind
            local ____end
            local start
            start = ____bindingPattern0.range.start
            ____end = ____bindingPattern0.range["end"]
            kind = ____bindingPattern0.kind
            local line = lineAt(start.line)
            local function byte(____bindingPattern0)
                local character
                character = ____bindingPattern0.character
                return vim.str_byteindex(line, encoding, character, false)
            end
            return {
                row = start.line,
                from = byte(start),
                to = ____end.line > start.line and #line or byte(____end),
                kind = kind or 1
            }
        end
    )
    table.sort(
        uses,
        function(a, b)
            local ____temp_1
            if a.row == b.row then
                ____temp_1 = a.from < b.from
            else
                ____temp_1 = a.row < b.row
            end
            return ____temp_1
        end
    )
    return uses
end
local function question(client)
    return vim.lsp.util.make_position_params(0, client.offset_encoding)
end
local function moment()
    return (((((tostring(vim.api.nvim_get_current_buf()) .. " ") .. tostring(vim.b.changedtick)) .. " ") .. tostring(vim.fn.line("."))) .. " ") .. tostring(vim.fn.col("."))
end
--- An answer that comes after the cursor has moved, or the text has changed, is dropped.
function ____exports.ask(client, done)
    local asked = moment()
    local function take(_, answer)
        return asked == moment() and done(usesIn(answer, client.offset_encoding))
    end
    client:request(
        METHOD,
        question(client),
        take,
        0
    )
end
____exports.askNow = function(client)
    local ____usesIn_4 = usesIn
    local ____opt_2 = client:request_sync(
        METHOD,
        question(client),
        1000,
        0
    )
    return ____usesIn_4(____opt_2 and ____opt_2.result, client.offset_encoding)
end
--- The whole words, in these rows, that are the one under the cursor.
function ____exports.sameWords(first, last)
    local word = vim.fn.matchstr(
        vim.api.nvim_get_current_line(),
        "\\k*\\%.c\\k\\+"
    )
    if word == "" then
        return {}
    end
    local pattern = ("\\C\\V\\<" .. vim.fn.escape(word, "\\")) .. "\\>"
    local found = vim.fn.matchbufline("%", pattern, first + 1, last + 1)
    return __TS__ArrayMap(
        found,
        function(____, ____bindingPattern0)
            local byteidx
            local lnum
            lnum = ____bindingPattern0.lnum
            byteidx = ____bindingPattern0.byteidx
            return {row = lnum - 1, from = byteidx, to = byteidx + #word, kind = 1}
        end
    )
end
--- Whether the highlighting takes a place for code, and for more than a keyword or a literal.
function ____exports.isName(row, column)
    local kinds = vim.b.ts_highlight == true and __TS__ArrayMap(
        vim.treesitter.get_captures_at_pos(0, row, column),
        function(____, ____bindingPattern0)
            local capture
            capture = ____bindingPattern0.capture
            return capture
        end
    ) or __TS__ArrayMap(
        __TS__ArrayFlatMap(
            vim.fn.synstack(row + 1, column + 1),
            function(____, id) return {
                id,
                vim.fn.synIDtrans(id)
            } end
        ),
        function(____, id) return string.lower(vim.fn.synIDattr(id, "name")) end
    )
    return not __TS__ArraySome(
        kinds,
        function(____, kind) return texts.matchesAny(kind, NO_SYMBOLS) end
    )
end
return ____exports
