-- Generated from src/lifecycle/import/lua_file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local everyNode = ____lua_syntax.everyNode
local parseLua = ____lua_syntax.parseLua
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
function ____exports.readLua(text)
    local root = parseLua(text)
    local parts = {}
    local at = 0
    for ____, comment in ipairs(__TS__ArrayFilter(
        everyNode(root),
        function(____, node) return node:type() == "comment" end
    )) do
        local from, to = select(
            3,
            comment:start()
        ), select(
            3,
            comment:end_()
        )
        __TS__ArrayPush(
            parts,
            string.sub(text, at + 1, from),
            (string.gsub(
                string.sub(text, from + 1, to),
                "[^\n]",
                " "
            ))
        )
        at = to
    end
    local code = table.concat(parts) .. string.sub(text, at + 1)
    local statements = __TS__ArrayMap(
        __TS__ArrayFilter(
            root:named_children(),
            function(____, node) return node:type() ~= "comment" end
        ),
        function(____, node)
            local from, to = select(
                3,
                node:start()
            ), select(
                3,
                node:end_()
            )
            local own = string.sub(code, from + 1, to)
            local requires = capture(own, "^require%s*%(?%s*[\"']([^\"']+)[\"']%s*%)?$")
            local ____temp_1 = (node:start()) + 1
            local ____from_2 = from
            local ____to_3 = to
            local ____temp_0
            if requires == nil then
                ____temp_0 = nil
            else
                ____temp_0 = (string.gsub(requires, "/", "."))
            end
            return {
                code = own,
                line = ____temp_1,
                from = ____from_2,
                to = ____to_3,
                requires = ____temp_0
            }
        end
    )
    return {text = text, code = code, statements = statements, broken = (loadstring(text)) == nil}
end
____exports.startsLazy = function(code) return matches(code, "[\"']lazy[\"']%s*%)?%s*%.setup") or matches(code, "%f[%w_]lazy%.setup") end
--- Whether a statement is part of getting lazy.nvim, which Floe does.
function ____exports.getsLazy(____bindingPattern0)
    local code
    code = ____bindingPattern0.code
    return not ____exports.startsLazy(code) and __TS__ArraySome(
        {"lazy_?path", "lazy_?repo", "lazy/lazy%.nvim", "folke/lazy%.nvim%.git"},
        function(____, mark) return matches(
            string.lower(code),
            mark
        ) end
    )
end
--- The file with some statements made comments, and those from `later` on in a function that it returns. Lines keep their numbers.
function ____exports.rewritten(____bindingPattern0, isDropped, later)
    local statements
    local text
    text = ____bindingPattern0.text
    statements = ____bindingPattern0.statements
    local parts = {}
    local at = 0
    for ____, statement in ipairs(statements) do
        local from = statement.from
        local to = statement.to
        local own = string.sub(text, from + 1, to)
        __TS__ArrayPush(
            parts,
            string.sub(text, at + 1, from),
            statement == later and "return function() " or ""
        )
        parts[#parts + 1] = isDropped(statement) and ("--[====[ " .. own) .. " ]====]" or own
        at = to
    end
    return (table.concat(parts) .. string.sub(text, at + 1)) .. (later and "\nend\n" or "")
end
return ____exports
