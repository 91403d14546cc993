-- Generated from src/base/lua_syntax.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
--- Neovim's own parser, the last on 'runtimepath'. Under the name "lua" it would keep out one that Floe has built.
local LANGUAGE = "floe_lua"
function ____exports.parseLua(text)
    local path = table.remove(vim.api.nvim_get_runtime_file("parser/lua.*", true))
    vim.treesitter.language.add(LANGUAGE, {path = path, symbol_name = "lua"})
    local lines = string.gsub(text, "\r\n?", {["\r"] = "\n"})
    return vim.treesitter.get_string_parser(lines, LANGUAGE):parse()[1]:root()
end
____exports.children = function(node)
    local ____opt_0 = node
    return ____opt_0 and __TS__ArrayFilter(
        node and node:named_children(),
        function(____, each) return each:type() ~= "comment" end
    ) or ({})
end
____exports.child = function(node, ____type) return __TS__ArrayFind(
    ____exports.children(node),
    function(____, each) return each:type() == ____type end
) end
____exports.textOf = function(text, node) return string.sub(
    text,
    select(
        3,
        node:start()
    ) + 1,
    select(
        3,
        node:end_()
    )
) end
--- The node and all below it, in the order of the text.
function ____exports.everyNode(node, found)
    if found == nil then
        found = {}
    end
    found[#found + 1] = node
    for ____, each in ipairs(node:named_children()) do
        ____exports.everyNode(each, found)
    end
    return found
end
return ____exports
