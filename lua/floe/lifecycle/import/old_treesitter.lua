-- Generated from src/lifecycle/import/old_treesitter.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local children = ____lua_syntax.children
local everyNode = ____lua_syntax.everyNode
local parseLua = ____lua_syntax.parseLua
local textOf = ____lua_syntax.textOf
local ____text = require("floe.base.text")
local matchesAny = ____text.matchesAny
local ____lua_file = require("floe.lifecycle.import.lua_file")
local commentedOut = ____lua_file.commentedOut
local span = ____lua_file.span
local TREESITTER = __TS__ArrayFlatMap(
    {"", "%-textobjects"},
    function(____, part) return __TS__ArrayMap(
        {"", "%.git"},
        function(____, ending) return (("nvim%-treesitter/nvim%-treesitter" .. part) .. ending) .. "[\"']" end
    ) end
)
local SOURCES = {"^[\"']", "^src%s*=", "^url%s*="}
local PINS = {"branch", "tag", "version", "commit"}
local function unpinned(field)
    return ("its " .. field) .. " is taken out, since nvim-treesitter's master branch and its releases fail on this Neovim; Floe's pin of main stands in"
end
function ____exports.withoutOldTreesitter(____bindingPattern0, name)
    local text
    local code
    code = ____bindingPattern0.code
    text = ____bindingPattern0.text
    local edits = {}
    local nodes = matchesAny(code, TREESITTER) and everyNode(parseLua(text)) or ({})
    for ____, spec in ipairs(__TS__ArrayFilter(
        nodes,
        function(____, node) return node:type() == "table_constructor" end
    )) do
        do
            local fields = children(spec)
            local source = __TS__ArrayFind(
                __TS__ArrayMap(
                    fields,
                    function(____, field) return textOf(code, field) end
                ),
                function(____, each) return matchesAny(each, SOURCES) end
            )
            if not matchesAny(source or "", TREESITTER) then
                goto __continue6
            end
            for ____, field in ipairs(fields) do
                do
                    local key, value = string.match(
                        textOf(code, field),
                        "^(%a+)%s*=%s*(.*)$"
                    )
                    if key == nil then
                        key = ""
                    end
                    if value == nil then
                        value = ""
                    end
                    if not __TS__ArrayIncludes(PINS, key) or matchesAny(value, {"^.main.$", "^false$", "^nil$"}) then
                        goto __continue10
                    end
                    edits[#edits + 1] = commentedOut(
                        text,
                        span(field:field("value")[1]),
                        "nil "
                    )
                    name(
                        (field:start()) + 1,
                        unpinned(key)
                    )
                end
                ::__continue10::
            end
        end
        ::__continue6::
    end
    return edits
end
--- The same for a command of a Vim script, in its `lines`.
function ____exports.unpinPlug(lines, ____bindingPattern0, name)
    local last
    local first
    local code
    code = ____bindingPattern0.code
    first = ____bindingPattern0.first
    last = ____bindingPattern0.last
    if not matchesAny(code, TREESITTER) then
        return
    end
    for row = first, last do
        for ____, key in ipairs(PINS) do
            do
                local pin = ("[\"']" .. key) .. "[\"']%s*:%s*[\"'][^\"']*[\"']%s*,?"
                local given = string.match(lines[row + 1], pin)
                if given == nil or matchesAny(given, {"[\"']main[\"']"}) then
                    goto __continue18
                end
                lines[row + 1] = (string.gsub(lines[row + 1], pin, ""))
                name(
                    row + 1,
                    unpinned(key)
                )
            end
            ::__continue18::
        end
    end
end
return ____exports
