-- Generated from src/config/statements.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local child = ____lua_syntax.child
local children = ____lua_syntax.children
local everyNode = ____lua_syntax.everyNode
local parseLua = ____lua_syntax.parseLua
local textOf = ____lua_syntax.textOf
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
--- What a node assigns to, or declares.
local function targetsOf(node)
    if node:type() == "function_declaration" then
        return node:field("name")
    end
    local ____opt_0 = child(
        child(node, "assignment_statement") or node,
        "variable_list"
    )
    return ____opt_0 and ____opt_0:field("name") or ({})
end
function ____exports.outlineOf(text)
    local root = parseLua(text)
    local assigned = {}
    for ____, node in ipairs(everyNode(root)) do
        local assigns = __TS__ArrayIncludes(
            {"assignment_statement", "function_declaration"},
            node:type()
        )
        local ____assigns_4 = assigns
        if ____assigns_4 then
            local ____opt_2 = node:parent()
            ____assigns_4 = (____opt_2 and ____opt_2:type()) ~= "variable_declaration"
        end
        if ____assigns_4 and not matches(
            textOf(text, node),
            "^local%s"
        ) then
            for ____, target in ipairs(targetsOf(node)) do
                assigned[textOf(text, target)] = true
            end
        end
    end
    return {
        text = text,
        assigned = assigned,
        statements = __TS__ArrayMap(
            children(root),
            function(____, node) return {
                node = node,
                code = textOf(text, node)
            } end
        )
    }
end
____exports.targets = function(____bindingPattern0, ____bindingPattern1)
    local text
    text = ____bindingPattern0.text
    local node
    node = ____bindingPattern1.node
    return __TS__ArrayMap(
        targetsOf(node),
        function(____, target) return textOf(text, target) end
    )
end
____exports.mentions = function(code, name) return matches(
    code,
    ("%f[%w_]" .. vim.pesc(name)) .. "%f[^%w_]"
) end
--- The index of the statement that failed, from `first` on. Lua tells only its line. Of several there, it is the last
-- that has the name to blame, so that one too many may be lost, but none runs twice.
function ____exports.failedAt(____bindingPattern0, first, ____bindingPattern1)
    local statements
    statements = ____bindingPattern0.statements
    local problem
    local callee
    local line
    line = ____bindingPattern1.line
    callee = ____bindingPattern1.callee
    problem = ____bindingPattern1.problem
    if line == nil then
        return nil
    end
    local ____temp_5
    if callee == nil or vim.startswith(callee, "__") then
        ____temp_5 = capture(problem.message, "'([%w_]+)'")
    else
        ____temp_5 = callee
    end
    local name = ____temp_5
    local last, named = nil, nil
    do
        local index = first
        while index < #statements do
            local ____statements_index_6 = statements[index + 1]
            local node = ____statements_index_6.node
            local code = ____statements_index_6.code
            if (node:start()) >= line then
                break
            end
            last = index
            if name ~= nil and (node:end_()) + 1 >= line and ____exports.mentions(code, name) then
                named = index
            end
            index = index + 1
        end
    end
    return named or last
end
return ____exports
