-- Generated from src/check/trace.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local link, note, wordsOf, refsOf, write, visitTable, visitAssignment, visitRequire, visitCall, visit, traceFile, ICE, newRef, below, inner, textOf
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____lua_syntax = require("floe.base.lua_syntax")
local child = ____lua_syntax.child
local children = ____lua_syntax.children
local parseLua = ____lua_syntax.parseLua
local partOf = ____lua_syntax.textOf
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local matches = ____text.matches
local readText = ____text.readText
function link(from, into)
    for ____, ____value in ipairs(from) do
        local holder = ____value.holder
        local path = ____value.path
        if holder ~= ICE then
            for ____, place in ipairs(into) do
                local ____holder_mounts_5 = holder.mounts
                ____holder_mounts_5[#____holder_mounts_5 + 1] = {path, place}
            end
        end
    end
end
function note(source, refs, node, write)
    local ____source_6 = source
    local notes = ____source_6.notes
    local file = ____source_6.file
    for ____, ref in ipairs(refs) do
        notes[#notes + 1] = {ref = ref, file = file, line = (node:start()) + 1, write = write}
    end
end
function wordsOf(source, node, scope)
    local kind = node and node:type()
    if not node then
        return nil
    end
    if kind == "string" or kind == "number" then
        local ____opt_9 = (loadstring("return " .. textOf(source, node)))
        return {____opt_9 and ____opt_9()}
    end
    if kind == "identifier" then
        local ____opt_11 = scope[textOf(source, node)]
        return ____opt_11 and ____opt_11.words
    end
    if kind ~= "table_constructor" then
        return nil
    end
    local words = __TS__ArrayFlatMap(
        children(node),
        function(____, field)
            local value = field:field("value")[1]
            local ____temp_15
            if (value and value:type()) == "string" then
                ____temp_15 = wordsOf(source, value, scope)
            else
                ____temp_15 = nil
            end
            return ____temp_15 or ({})
        end
    )
    return #words > 0 and words or nil
end
function refsOf(source, node, scope)
    if not node then
        return {}
    end
    if node:type() == "identifier" then
        local ____opt_16 = scope[textOf(source, node)]
        return ____opt_16 and ____opt_16.refs or ({})
    end
    if not matches(
        node:type(),
        "_index_expression$"
    ) then
        return {}
    end
    if textOf(source, node) == "_G.Ice" then
        return {{holder = ICE, path = {}}}
    end
    local key = node:field("field")[1] or node:field("method")[1]
    local ____temp_18
    if node:type() == "bracket_index_expression" then
        ____temp_18 = wordsOf(source, key, scope)
    else
        ____temp_18 = {textOf(source, key)}
    end
    local keys = ____temp_18
    return below(
        refsOf(
            source,
            node:field("table")[1],
            scope
        ),
        keys or ({____exports.ANY})
    )
end
function write(source, into, at, value, scope)
    note(source, into, at, true)
    if value then
        visit(
            source,
            value,
            scope,
            into,
            {}
        )
    end
end
function visitTable(source, node, scope, into)
    local index = 0
    for ____, field in ipairs(children(node)) do
        local name = field:field("name")[1]
        local computed = vim.startswith(
            textOf(source, field),
            "["
        )
        local ____temp_19
        if not name then
            index = index + 1
            ____temp_19 = {index}
        else
            ____temp_19 = computed and (wordsOf(source, name, scope) or ({____exports.ANY})) or ({textOf(source, name)})
        end
        local keys = ____temp_19
        write(
            source,
            below(into, keys),
            field,
            field:field("value")[1],
            scope
        )
    end
end
function visitAssignment(source, node, scope, ____local)
    local values = children(child(node, "expression_list"))
    local ____ipairs_22 = ipairs
    local ____opt_20 = child(node, "variable_list")
    for index, target in ____ipairs_22(____opt_20 and ____opt_20:field("name") or ({})) do
        local value = values[index]
        if target:type() ~= "identifier" then
            write(
                source,
                refsOf(source, target, scope),
                target,
                value,
                scope
            )
        elseif ____local or textOf(source, target) ~= "Ice" then
            local known = refsOf(source, value, scope)
            local refs = #known > 0 and known or ({newRef()})
            if value then
                visit(
                    source,
                    value,
                    scope,
                    #known > 0 and ({}) or refs,
                    {}
                )
            end
            scope[textOf(source, target)] = {
                refs = refs,
                words = wordsOf(source, value, scope)
            }
        end
    end
end
function visitRequire(source, name, into)
    local ____source_23 = source
    local required = ____source_23.required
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
            local ____traceFile_27 = traceFile
            local ____source_25 = source
            local ____readText_result_26 = readText(path)
            local ____newRef_result_24 = newRef()
            required[path] = ____newRef_result_24
            return ____traceFile_27(____source_25, path, ____readText_result_26, ____newRef_result_24)
        end)
    end
    link(required[path] and ({required[path]}) or ({}), into)
end
function visitCall(source, node, scope, into)
    local callee = node:field("name")[1]
    local name = textOf(source, callee)
    local given = children(node:field("arguments")[1])
    local first, last = given[1], given[#given]
    if name == "require" then
        local ____visitRequire_32 = visitRequire
        local ____source_31 = source
        local ____tostring_30 = tostring
        local ____opt_28 = wordsOf(source, first, scope)
        return ____visitRequire_32(
            ____source_31,
            ____tostring_30(____opt_28 and ____opt_28[1]),
            into
        )
    end
    if name == "table.insert" or name == "vim.list_extend" then
        local list = refsOf(source, first, scope)
        note(source, list, node, false)
        local ____write_35 = write
        local ____array_34 = __TS__SparseArrayNew(
            source,
            below(list, {____exports.ANY}),
            node
        )
        local ____temp_33
        if name == "table.insert" then
            ____temp_33 = last
        else
            ____temp_33 = nil
        end
        __TS__SparseArrayPush(____array_34, ____temp_33, scope)
        return ____write_35(__TS__SparseArraySpread(____array_34))
    end
    if matches(name, "%.ft:set$") then
        local callbacks = refsOf(
            source,
            callee:field("table")[1],
            scope
        )
        return write(
            source,
            below(
                callbacks,
                wordsOf(source, first, scope) or ({____exports.ANY})
            ),
            node,
            last,
            scope
        )
    end
    visit(
        source,
        callee,
        scope,
        {},
        {}
    )
    local passes = matches(name, "extend$") or matches(name, "define%a+$")
    for ____, argument in ipairs(given) do
        visit(
            source,
            argument,
            scope,
            passes and into or ({}),
            {}
        )
    end
end
function visit(source, node, scope, into, returns)
    local kind = node:type()
    if kind == "table_constructor" then
        return visitTable(source, node, scope, into)
    end
    if kind == "function_call" then
        return visitCall(source, node, scope, into)
    end
    if kind == "assignment_statement" then
        return visitAssignment(source, node, scope, false)
    end
    if kind == "variable_declaration" then
        return visitAssignment(
            source,
            child(node, "assignment_statement") or node,
            scope,
            true
        )
    end
    if kind == "identifier" or matches(kind, "_index_expression$") then
        local refs = refsOf(source, node, scope)
        note(source, refs, node, false)
        return link(refs, into)
    end
    if kind == "function_definition" or kind == "function_declaration" then
        local own = inner(scope)
        local named = refsOf(
            source,
            node:field("name")[1],
            scope
        )
        note(source, named, node, true)
        for ____, name in ipairs(children(node:field("parameters")[1])) do
            own[textOf(source, name)] = {refs = {}}
        end
        for ____, body in ipairs(node:field("body")) do
            local ____visit_39 = visit
            local ____source_37 = source
            local ____temp_38 = {}
            local ____array_36 = __TS__SparseArrayNew(unpack(into))
            __TS__SparseArrayPush(
                ____array_36,
                unpack(named)
            )
            ____visit_39(
                ____source_37,
                body,
                own,
                ____temp_38,
                {__TS__SparseArraySpread(____array_36)}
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
            source,
            children(call and call:field("arguments")[1])[1],
            scope
        )
        for index, name in ipairs(children(child(node, "variable_list"))) do
            local ____scope_44 = scope
            local ____textOf_result_45 = textOf(source, name)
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
        note(source, returns, node, true)
    end
    local own = (kind == "block" or kind == "for_statement") and inner(scope) or scope
    for ____, each in ipairs(children(node)) do
        visit(
            source,
            each,
            own,
            kind == "return_statement" and returns or into,
            returns
        )
    end
end
function traceFile(____bindingPattern0, file, text, result)
    local required
    local notes
    notes = ____bindingPattern0.notes
    required = ____bindingPattern0.required
    visit(
        {notes = notes, required = required, file = file, text = text},
        parseLua(text),
        {Ice = {refs = {{holder = ICE, path = {}}}}},
        {},
        {result}
    )
end
--- Stands in a path for a key that only running the file would tell.
____exports.ANY = "\0"
ICE = {mounts = {}}
newRef = function() return {holder = {mounts = {}}, path = {}} end
below = function(refs, keys) return __TS__ArrayFlatMap(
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
) end
inner = function(scope) return setmetatable({}, {__index = scope}) end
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
            local ____placesInIce_4 = placesInIce
            local ____to_holder_3 = to.holder
            local ____array_2 = __TS__SparseArrayNew(unpack(to.path))
            __TS__SparseArrayPush(
                ____array_2,
                unpack(__TS__ArraySlice(path, #part))
            )
            return ____placesInIce_4(
                {
                    holder = ____to_holder_3,
                    path = {__TS__SparseArraySpread(____array_2)}
                },
                open
            )
        end
    )
    open[holder] = nil
    return found
end
textOf = function(____bindingPattern0, node)
    local text
    text = ____bindingPattern0.text
    return partOf(text, node)
end
function ____exports.trace(sources)
    local findings = {notes = {}, required = {}}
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
        pcall(
            traceFile,
            findings,
            file,
            text,
            {holder = holder, path = {}}
        )
    end
    return __TS__ArrayFlatMap(
        findings.notes,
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
