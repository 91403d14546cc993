-- Generated from src/check/trace.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local paths = require("floe.core.paths")
local ____fs = require("floe.util.fs")
local exists = ____fs.exists
local ____text = require("floe.util.text")
local matches = ____text.matches
local readText = ____text.readText
--- Stands in a path for a key that only running the file would tell.
____exports.ANY = "\0"
local ICE = {mounts = {}}
local function newRef()
    return {holder = {mounts = {}}, path = {}}
end
local function below(refs, keys)
    return __TS__ArrayFlatMap(
        refs,
        function(____, ____bindingPattern0)
            local path
            local holder
            holder = ____bindingPattern0.holder
            path = ____bindingPattern0.path
            return __TS__ArrayMap(
                keys,
                function(____, key)
                    local ____holder_1 = holder
                    local ____array_0 = __TS__SparseArrayNew(unpack(path))
                    __TS__SparseArrayPush(____array_0, key)
                    return {
                        holder = ____holder_1,
                        path = {__TS__SparseArraySpread(____array_0)}
                    }
                end
            )
        end
    )
end
local function inner(scope)
    return setmetatable({}, {__index = scope})
end
local function children(node)
    local ____opt_2 = node
    return ____opt_2 and __TS__ArrayFilter(
        node and node:named_children(),
        function(____, each) return each:type() ~= "comment" end
    ) or ({})
end
local function child(node, ____type)
    return __TS__ArrayFind(
        children(node),
        function(____, each) return each:type() == ____type end
    )
end
local function placesInIce(____bindingPattern0, open)
    if open == nil then
        open = {}
    end
    local path
    local holder
    holder = ____bindingPattern0.holder
    path = ____bindingPattern0.path
    if holder == ICE then
        return {path}
    end
    if open[holder] ~= nil then
        return {}
    end
    open[holder] = true
    local found = __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            holder.mounts,
            function(____, ____bindingPattern0)
                local part
                part = ____bindingPattern0[1]
                return __TS__ArrayEvery(
                    part,
                    function(____, key, index) return path[index + 1] == key end
                )
            end
        ),
        function(____, ____bindingPattern0)
            local to
            local part
            part = ____bindingPattern0[1]
            to = ____bindingPattern0[2]
            local ____placesInIce_8 = placesInIce
            local ____to_holder_7 = to.holder
            local ____array_6 = __TS__SparseArrayNew(unpack(to.path))
            __TS__SparseArrayPush(
                ____array_6,
                unpack(__TS__ArraySlice(path, #part))
            )
            return ____placesInIce_8(
                {
                    holder = ____to_holder_7,
                    path = {__TS__SparseArraySpread(____array_6)}
                },
                open
            )
        end
    )
    open[holder] = nil
    return found
end
function ____exports.trace(sources)
    local notes = {}
    local required = {}
    local function traceFile(file, text, result)
        local note, wordsOf, refsOf, link, write, visitTable, visitAssignment, visitRequire, visitCall, visit, textOf
        function note(refs, node, write)
            for ____, ref in ipairs(refs) do
                notes[#notes + 1] = {ref = ref, file = file, line = (node:start()) + 1, write = write}
            end
        end
        function wordsOf(node, scope)
            local kind = node and node:type()
            if not node then
                return nil
            end
            if kind == "string" or kind == "number" then
                local ____opt_11 = (loadstring("return " .. textOf(node)))
                return {____opt_11 and ____opt_11()}
            end
            if kind == "identifier" then
                local ____opt_13 = scope[textOf(node)]
                return ____opt_13 and ____opt_13.words
            end
            if kind ~= "table_constructor" then
                return nil
            end
            local words = __TS__ArrayFlatMap(
                children(node),
                function(____, field)
                    local value = field:field("value")[1]
                    local ____temp_17
                    if (value and value:type()) == "string" then
                        ____temp_17 = wordsOf(value, scope)
                    else
                        ____temp_17 = nil
                    end
                    return ____temp_17 or ({})
                end
            )
            return #words > 0 and words or nil
        end
        function refsOf(node, scope)
            if not node then
                return {}
            end
            if node:type() == "identifier" then
                local ____opt_18 = scope[textOf(node)]
                return ____opt_18 and ____opt_18.refs or ({})
            end
            if not matches(
                node:type(),
                "_index_expression$"
            ) then
                return {}
            end
            if textOf(node) == "_G.Ice" then
                return {{holder = ICE, path = {}}}
            end
            local key = node:field("field")[1] or node:field("method")[1]
            local ____temp_20
            if node:type() == "bracket_index_expression" then
                ____temp_20 = wordsOf(key, scope)
            else
                ____temp_20 = {textOf(key)}
            end
            local keys = ____temp_20
            return below(
                refsOf(
                    node:field("table")[1],
                    scope
                ),
                keys or ({____exports.ANY})
            )
        end
        function link(from, into)
            for ____, ____value in ipairs(from) do
                local holder = ____value.holder
                local path = ____value.path
                if holder ~= ICE then
                    for ____, place in ipairs(into) do
                        local ____holder_mounts_21 = holder.mounts
                        ____holder_mounts_21[#____holder_mounts_21 + 1] = {path, place}
                    end
                end
            end
        end
        function write(into, at, value, scope)
            note(into, at, true)
            if value then
                visit(value, scope, into, {})
            end
        end
        function visitTable(node, scope, into)
            local index = 0
            for ____, field in ipairs(children(node)) do
                local name = field:field("name")[1]
                local computed = vim.startswith(
                    textOf(field),
                    "["
                )
                local ____temp_22
                if not name then
                    index = index + 1
                    ____temp_22 = {index}
                else
                    ____temp_22 = computed and (wordsOf(name, scope) or ({____exports.ANY})) or ({textOf(name)})
                end
                local keys = ____temp_22
                write(
                    below(into, keys),
                    field,
                    field:field("value")[1],
                    scope
                )
            end
        end
        function visitAssignment(node, scope, ____local)
            local values = children(child(node, "expression_list"))
            local ____ipairs_25 = ipairs
            local ____opt_23 = child(node, "variable_list")
            for index, target in ____ipairs_25(____opt_23 and ____opt_23:field("name") or ({})) do
                local value = values[index]
                if target:type() ~= "identifier" then
                    write(
                        refsOf(target, scope),
                        target,
                        value,
                        scope
                    )
                elseif ____local or textOf(target) ~= "Ice" then
                    local known = refsOf(value, scope)
                    local refs = #known > 0 and known or ({newRef()})
                    if value then
                        visit(value, scope, #known > 0 and ({}) or refs, {})
                    end
                    scope[textOf(target)] = {
                        refs = refs,
                        words = wordsOf(value, scope)
                    }
                end
            end
        end
        function visitRequire(name, into)
            local stem = (paths.root .. "/lua/") .. (string.gsub(name, "%.", "/"))
            local path = __TS__ArrayFind(
                {stem .. ".lua", stem .. "/init.lua"},
                function(____, each) return exists(each) end
            )
            if path == nil or not vim.startswith(path, paths.custom .. "/") then
                return
            end
            if not required[path] then
                pcall(function()
                    local ____traceFile_28 = traceFile
                    local ____readText_result_27 = readText(path)
                    local ____newRef_result_26 = newRef()
                    required[path] = ____newRef_result_26
                    return ____traceFile_28(path, ____readText_result_27, ____newRef_result_26)
                end)
            end
            link(required[path] and ({required[path]}) or ({}), into)
        end
        function visitCall(node, scope, into)
            local callee = node:field("name")[1]
            local name = textOf(callee)
            local given = children(node:field("arguments")[1])
            local first, last = given[1], given[#given]
            if name == "require" then
                local ____visitRequire_32 = visitRequire
                local ____tostring_31 = tostring
                local ____opt_29 = wordsOf(first, scope)
                return ____visitRequire_32(
                    ____tostring_31(____opt_29 and ____opt_29[1]),
                    into
                )
            end
            if name == "table.insert" or name == "vim.list_extend" then
                local list = refsOf(first, scope)
                note(list, node, false)
                local ____write_36 = write
                local ____below_result_34 = below(list, {____exports.ANY})
                local ____node_35 = node
                local ____temp_33
                if name == "table.insert" then
                    ____temp_33 = last
                else
                    ____temp_33 = nil
                end
                return ____write_36(____below_result_34, ____node_35, ____temp_33, scope)
            end
            if matches(name, "%.ft:set$") then
                local callbacks = refsOf(
                    callee:field("table")[1],
                    scope
                )
                return write(
                    below(
                        callbacks,
                        wordsOf(first, scope) or ({____exports.ANY})
                    ),
                    node,
                    last,
                    scope
                )
            end
            visit(callee, scope, {}, {})
            local passes = matches(name, "extend$") or matches(name, "define%a+$")
            for ____, argument in ipairs(given) do
                visit(argument, scope, passes and into or ({}), {})
            end
        end
        function visit(node, scope, into, returns)
            local kind = node:type()
            if kind == "table_constructor" then
                return visitTable(node, scope, into)
            end
            if kind == "function_call" then
                return visitCall(node, scope, into)
            end
            if kind == "assignment_statement" then
                return visitAssignment(node, scope, false)
            end
            if kind == "variable_declaration" then
                return visitAssignment(
                    child(node, "assignment_statement") or node,
                    scope,
                    true
                )
            end
            if kind == "identifier" or matches(kind, "_index_expression$") then
                local refs = refsOf(node, scope)
                note(refs, node, false)
                return link(refs, into)
            end
            if kind == "function_definition" or kind == "function_declaration" then
                local own = inner(scope)
                local named = refsOf(
                    node:field("name")[1],
                    scope
                )
                note(named, node, true)
                for ____, name in ipairs(children(node:field("parameters")[1])) do
                    own[textOf(name)] = {refs = {}}
                end
                for ____, body in ipairs(node:field("body")) do
                    local ____visit_39 = visit
                    local ____temp_38 = {}
                    local ____array_37 = __TS__SparseArrayNew(unpack(into))
                    __TS__SparseArrayPush(
                        ____array_37,
                        unpack(named)
                    )
                    ____visit_39(
                        body,
                        own,
                        ____temp_38,
                        {__TS__SparseArraySpread(____array_37)}
                    )
                end
                return
            end
            if kind == "for_generic_clause" then
                local call = child(
                    child(node, "expression_list"),
                    "function_call"
                )
                local words = wordsOf(
                    children(call and call:field("arguments")[1])[1],
                    scope
                )
                for index, name in ipairs(children(child(node, "variable_list"))) do
                    local ____scope_44 = scope
                    local ____textOf_result_45 = textOf(name)
                    local ____temp_43 = {}
                    local ____temp_42
                    if index == 2 then
                        ____temp_42 = words
                    else
                        ____temp_42 = nil
                    end
                    ____scope_44[____textOf_result_45] = {refs = ____temp_43, words = ____temp_42}
                end
            end
            if kind == "return_statement" then
                note(returns, node, true)
            end
            local own = (kind == "block" or kind == "for_statement") and inner(scope) or scope
            for ____, each in ipairs(children(node)) do
                visit(each, own, kind == "return_statement" and returns or into, returns)
            end
        end
        textOf = function(node) return string.sub(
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
        local tree = vim.treesitter.get_string_parser(text, "lua"):parse()[1]
        visit(
            tree:root(),
            {Ice = {refs = {{holder = ICE, path = {}}}}},
            {},
            {result}
        )
    end
    for ____, ____value in ipairs(sources) do
        local file = ____value.file
        local text = ____value.text
        local mounts = ____value.mounts
        local holder = {mounts = __TS__ArrayMap(
            mounts,
            function(____, ____bindingPattern0)
                local path
                local part
                part = ____bindingPattern0[1]
                path = ____bindingPattern0[2]
                return {part, {holder = ICE, path = path}}
            end
        )}
        pcall(traceFile, file, text, {holder = holder, path = {}})
    end
    return __TS__ArrayFlatMap(
        notes,
        function(____, ____bindingPattern0)
            local write
            local line
            local file
            local ref
            ref = ____bindingPattern0.ref
            file = ____bindingPattern0.file
            line = ____bindingPattern0.line
            write = ____bindingPattern0.write
            return __TS__ArrayMap(
                placesInIce(ref),
                function(____, path) return {path = path, file = file, line = line, write = write} end
            )
        end
    )
end
return ____exports
