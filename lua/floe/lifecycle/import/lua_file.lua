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
    local nodes = everyNode(root)
    local parts = {}
    local at = 0
    for ____, comment in ipairs(__TS__ArrayFilter(
        nodes,
        function(____, node) return node:type() == "comment" end
    )) do
        do
            local from, to = select(
                3,
                comment:start()
            ), select(
                3,
                comment:end_()
            )
            if from < at then
                goto __continue3
            end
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
        ::__continue3::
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
    local calls = __TS__ArrayFilter(
        nodes,
        function(____, node) return node:type() == "function_call" end
    )
    return {
        text = text,
        code = code,
        statements = statements,
        calls = calls,
        broken = (loadstring(text)) == nil
    }
end
____exports.startsLazy = function(code) return matches(code, "[\"']lazy[\"']%s*%)?%s*%.setup") or matches(code, "%f[%w_]lazy%.setup") end
--- Whether a statement is part of getting lazy.nvim, which Floe does.
function ____exports.getsLazy(____bindingPattern0)
    local code
    code = ____bindingPattern0.code
    return not ____exports.startsLazy(code) and not matches(code, "^return") and not matches(code, "function%f[%W]") and __TS__ArraySome(
        {"lazy_?path", "lazy_?repo", "lazy/lazy%.nvim", "folke/lazy%.nvim%.git"},
        function(____, mark) return matches(
            string.lower(code),
            mark
        ) end
    )
end
____exports.span = function(node) return {
    from = select(
        3,
        node:start()
    ),
    to = select(
        3,
        node:end_()
    )
} end
____exports.commentedOut = function(text, ____bindingPattern0, stand)
    if stand == nil then
        stand = ""
    end
    local to
    local from
    from = ____bindingPattern0.from
    to = ____bindingPattern0.to
    return {
        from = from,
        to = to,
        text = ((stand .. "--[====[ ") .. string.sub(text, from + 1, to)) .. " ]====]"
    }
end
--- An edit inside another is left out.
function ____exports.edited(text, edits)
    local turns = {}
    for turn, edit in ipairs(edits) do
        turns[edit] = turn
    end
    local function width(____bindingPattern0)
        local to
        local from
        from = ____bindingPattern0.from
        to = ____bindingPattern0.to
        return from == to and math.huge or to - from
    end
    local sorted = {unpack(edits)}
    table.sort(
        sorted,
        function(a, b)
            local ____temp_5
            if a.from ~= b.from then
                ____temp_5 = a.from < b.from
            else
                local ____temp_4
                if width(a) ~= width(b) then
                    ____temp_4 = width(a) > width(b)
                else
                    ____temp_4 = turns[a] < turns[b]
                end
                ____temp_5 = ____temp_4
            end
            return ____temp_5
        end
    )
    local parts = {}
    local at = 0
    for ____, edit in ipairs(sorted) do
        do
            if edit.from < at then
                goto __continue19
            end
            __TS__ArrayPush(
                parts,
                string.sub(text, at + 1, edit.from),
                edit.text
            )
            at = edit.to
        end
        ::__continue19::
    end
    return table.concat(parts) .. string.sub(text, at + 1)
end
return ____exports
