-- Generated from src/language/parsers/queries.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local ____health = require("floe.language.parsers.health")
local hasParser = ____health.hasParser
function ____exports.textOf(folder, language, name)
    local text = (read(((((folder .. "/") .. language) .. "/") .. name) .. ".scm")) or ""
    local inherited = vim.split(
        capture(text, "^;+%s*inherits:%s*(%S+)") or "",
        ",",
        {trimempty = true}
    )
    local own = (string.gsub(text, "^;+%s*inherits:[^\n]*", ""))
    local ____table_concat_1 = table.concat
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        inherited,
        function(____, base) return ____exports.textOf(folder, base, name) end
    )))
    __TS__SparseArrayPush(____array_0, own)
    return ____table_concat_1({__TS__SparseArraySpread(____array_0)})
end
--- Whether a language has a query, after giving it nvim-treesitter's if it had none and that fits its parser.
function ____exports.provideQuery(language, name)
    if not hasParser(language) then
        return false
    end
    local usable, query = pcall(function() return vim.treesitter.query.get(language, name) end)
    local plugin = find("nvim-treesitter")
    if not usable or query ~= nil or not plugin then
        return usable and query ~= nil
    end
    local text = ____exports.textOf(plugin.dir .. "/runtime/queries", language, name)
    if text == "" or not (pcall(function() return vim.treesitter.query.parse(language, text) end)) then
        return false
    end
    vim.treesitter.query.set(language, name, text)
    return true
end
return ____exports
