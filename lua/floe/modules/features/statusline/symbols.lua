-- Generated from modules/features/statusline/symbols.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local nameOf, byParser, spansOf, byServer, update, DEFINING, USING, KINDS, METHOD, field, known, due
local ____api = require("floe.api")
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local texts = ____api.texts
local use = ____api.use
function nameOf(node)
    local kind = node:type()
    if kind == "section" then
        return field(
            node:named_children()[1],
            "heading_content"
        )
    end
    if kind == "type_spec" then
        return field(node, "name")
    end
    if not texts.matchesAny(kind, DEFINING) or texts.matchesAny(kind, USING) or not field(node, "body") then
        return nil
    end
    local declared = field(node, "declarator")
    while field(declared, "declarator") do
        declared = field(declared, "declarator")
    end
    local ____field_result_equal_result_4
    local ____opt_2 = field(
        node:parent(),
        "value"
    )
    if ____opt_2 and ____opt_2:equal(node) then
        ____field_result_equal_result_4 = node:parent()
    else
        ____field_result_equal_result_4 = nil
    end
    local holder = ____field_result_equal_result_4
    return field(node, "name") or declared or field(node, "type") or field(holder, "name") or field(holder, "key")
end
function byParser(row)
    local names = {}
    local column = math.max(
        vim.fn.col("."),
        (string.find(
            vim.api.nvim_get_current_line(),
            "%S"
        )) or 1
    ) - 1
    do
        local node = vim.treesitter.get_node({pos = {row, column}})
        while node do
            local name = nameOf(node)
            if name then
                __TS__ArrayUnshift(
                    names,
                    vim.treesitter.get_node_text(name, 0)
                )
            end
            node = node:parent()
        end
    end
    return names
end
function spansOf(symbols, spans)
    if spans == nil then
        spans = {}
    end
    for ____, ____value in ipairs(symbols) do
        local name = ____value.name
        local kind = ____value.kind
        local location = ____value.location
        local range = ____value.range
        if range == nil then
            range = location and location.range
        end
        local children = ____value.children
        if children == nil then
            children = {}
        end
        if range and __TS__ArrayIncludes(KINDS, kind) then
            spans[#spans + 1] = {name = name, first = range.start.line, last = range["end"].line}
        end
        spansOf(children, spans)
    end
    return spans
end
function byServer(row)
    local buffer, tick = vim.api.nvim_get_current_buf(), vim.b.changedtick
    local client = unpack(
        _G.package.loaded["vim.lsp"] == nil and ({}) or vim.lsp.get_clients({bufnr = 0, method = METHOD}),
        1,
        1
    )
    if not client then
        return {}
    end
    if (known and known.buffer) ~= buffer or known.tick ~= tick then
        known = {buffer = buffer, tick = tick, spans = (known and known.buffer) == buffer and known.spans or ({})}
        local asked = known
        local ____vim_lsp_util_make_position_params_result_11 = vim.lsp.util.make_position_params(0, client.offset_encoding)
        local textDocument = ____vim_lsp_util_make_position_params_result_11.textDocument
        client:request(
            METHOD,
            {textDocument = textDocument},
            function(_, answer)
                asked.spans = spansOf(type(answer) == "table" and answer or ({}))
                ____exports.follow()
            end
        )
    end
    local around = __TS__ArrayFilter(
        known.spans,
        function(____, ____bindingPattern0)
            local last
            local first
            first = ____bindingPattern0.first
            last = ____bindingPattern0.last
            return first <= row and row <= last
        end
    )
    table.sort(
        around,
        function(a, b) return a.last - a.first > b.last - b.first end
    )
    return __TS__ArrayMap(
        around,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
end
function update()
    if vim.bo.buftype ~= "" or isBig() then
        return
    end
    local row = vim.fn.line(".") - 1
    local found = vim.b.ts_highlight == true and byParser(row) or byServer(row)
    local names = __TS__ArrayMap(
        found,
        function(____, name) return texts.firstLine(name) end
    )
    local ____vim_deep_equal_13 = vim.deep_equal
    local ____vim_b_floe_symbols_12 = vim.b.floe_symbols
    if ____vim_b_floe_symbols_12 == nil then
        ____vim_b_floe_symbols_12 = {}
    end
    if ____vim_deep_equal_13(names, ____vim_b_floe_symbols_12) then
        return
    end
    vim.b.floe_symbols = names
    if isLoaded("lualine") then
        use("lualine").refresh()
    else
        vim.cmd("redrawstatus")
    end
end
--- A key that is held down gets one look for many moves.
function ____exports.follow()
    if not due then
        vim.defer_fn(
            function()
                due = false
                local ____ = due
                return update()
            end,
            60
        )
    end
    due = true
end
DEFINING = {
    "func",
    "method",
    "class",
    "struct",
    "interface",
    "impl",
    "trait",
    "enum",
    "^mod",
    "namespace"
}
USING = {"call", "invocation", "^struct_expression", "variant"}
KINDS = {
    2,
    3,
    5,
    6,
    9,
    10,
    11,
    12,
    23
}
METHOD = "textDocument/documentSymbol"
field = function(node, name) return node and node:field(name)[1] end
due = false
return ____exports
