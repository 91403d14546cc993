-- Generated from src/lifecycle/import/rewrite.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local children = ____lua_syntax.children
local textOf = ____lua_syntax.textOf
local ____text = require("floe.base.text")
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local ____lua_file = require("floe.lifecycle.import.lua_file")
local commentedOut = ____lua_file.commentedOut
local edited = ____lua_file.edited
local readLua = ____lua_file.readLua
local span = ____lua_file.span
local ____old_treesitter = require("floe.lifecycle.import.old_treesitter")
local unpinPlug = ____old_treesitter.unpinPlug
local withoutOldTreesitter = ____old_treesitter.withoutOldTreesitter
local ____starts = require("floe.lifecycle.import.starts")
local commandStarts = ____starts.commandStarts
local functionAround = ____starts.functionAround
local loopAround = ____starts.loopAround
local PLUG = ____starts.PLUG
local startingCalls = ____starts.startingCalls
local ____vim_file = require("floe.lifecycle.import.vim_file")
local isDeferred = ____vim_file.isDeferred
____exports.DOOR = "require(\"floe.imported\")"
local DOWNLOADS = {
    "%f[%w]clone%f[%W]",
    "%f[%w]curl%f[%W]",
    "%f[%w]wget%f[%W]",
    "%f[%w]iwr%f[%W]",
    "Invoke%-WebRequest"
}
local RUNS = {
    "system",
    "execute",
    "cmd",
    "command",
    "popen",
    "jobstart"
}
local MANAGERS = {
    "packer",
    "vim%-plug",
    "plug%.vim",
    "lazy%.nvim",
    "lazy_?path"
}
local IDLE = {"^[%w_.]+[^\n]*packadd[^\n]*packer", "^p?c?a?l?l?%(?require[%s(,]*[\"']packer_compiled", "^[%w_.]+[%s(%[\"']*[^\n<]*PlugInstall[^\n<]*$"}
local function isStatement(node)
    local ____temp_2 = {"block", "chunk"}
    local ____opt_0 = node:parent()
    return __TS__ArrayIncludes(
        ____temp_2,
        ____opt_0 and ____opt_0:type() or ""
    )
end
local function insert(at, text)
    return {from = at, to = at, text = text}
end
local isHandedOn
--- Whether a node is in a table or an argument, as a spec's `build` and a key's function are.
isHandedOn = function(node) return node ~= nil and (__TS__ArrayIncludes(
    {"arguments", "table_constructor"},
    node:type()
) or isHandedOn(node:parent())) end
--- The test for a missing manager is made false too, since its branch often says so, and waits or quits.
local function withoutDownloads(source, ____bindingPattern0)
    local idleCalls
    idleCalls = ____bindingPattern0.idleCalls
    local ____source_3 = source
    local code = ____source_3.code
    local text = ____source_3.text
    local edits = {}
    for ____, call in ipairs(source.calls) do
        do
            local own = textOf(code, call)
            if matches(own, "%f[%w_]function%s*%(") or matches(own, "%.setup%f[%W]") then
                goto __continue6
            end
            local test = call:parent()
            while test and test:type() ~= "if_statement" and not matches(
                test:type(),
                "^function_de"
            ) do
                test = test:parent()
            end
            local around = isHandedOn(call) and textOf(code, test or call) or code
            local downloads = matchesAny(own, RUNS) and matchesAny(own, DOWNLOADS) and matchesAny(
                string.lower(around),
                MANAGERS
            )
            local ____downloads_7 = downloads
            if not ____downloads_7 then
                local ____isStatement_result_6 = isStatement(call)
                if ____isStatement_result_6 then
                    local ____matchesAny_5 = matchesAny
                    local ____array_4 = __TS__SparseArrayNew(unpack(IDLE))
                    __TS__SparseArrayPush(
                        ____array_4,
                        unpack(idleCalls)
                    )
                    ____isStatement_result_6 = ____matchesAny_5(
                        own,
                        {__TS__SparseArraySpread(____array_4)}
                    )
                end
                ____downloads_7 = ____isStatement_result_6
            end
            if ____downloads_7 then
                edits[#edits + 1] = commentedOut(
                    text,
                    span(call),
                    isStatement(call) and "" or "\"\" "
                )
            end
            local condition, body = test and test:field("condition")[1], test and test:field("consequence")[1]
            if downloads and condition and body and span(call).to <= span(body).to then
                edits[#edits + 1] = commentedOut(
                    text,
                    span(condition),
                    "false "
                )
            end
        end
        ::__continue6::
    end
    return edits
end
--- For each block that leads to the set-up, its last statement that does.
local function lastStarts(file, source, ____bindingPattern0)
    local starts
    starts = ____bindingPattern0.starts
    local found = {}
    for ____, call in ipairs(startingCalls(file, source, starts)) do
        local limit = functionAround(source, call)
        do
            local at = loopAround(source, call, starts) or call
            while at and not (limit and limit:equal(at)) do
                local block = at:parent()
                if isStatement(at) then
                    local ____array_14 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
                        found,
                        function(____, other)
                            local ____opt_12 = other:parent()
                            return not (____opt_12 and ____opt_12:equal(block))
                        end
                    )))
                    __TS__SparseArrayPush(____array_14, at)
                    found = {__TS__SparseArraySpread(____array_14)}
                end
                at = at:parent()
            end
        end
    end
    return found
end
local function waiting(file, source, how)
    local edits = {}
    local function wrap(name, first, last)
        return __TS__ArrayPush(
            edits,
            insert(
                span(first).from,
                ((____exports.DOOR .. ".") .. name) .. "(function() "
            ),
            insert(
                span(last).to,
                " end)"
            )
        )
    end
    for ____, call in ipairs(startingCalls(file, source, how.starts)) do
        local ____opt_17 = loopAround(source, call, how.starts)
        local body = ____opt_17 and ____opt_17:field("body")[1]
        if body then
            wrap(
                "in_turn",
                children(body)[1],
                table.remove(children(body))
            )
        end
    end
    local whole = matches(file, "^a?f?t?e?r?/?plugin/.*%.lua$") and not __TS__ArrayIncludes(how.starts.files, file)
    local all = whole and source.statements or ({})
    if all[1] then
        __TS__ArrayPush(
            edits,
            insert(all[1].from, ____exports.DOOR .. ".after_plugins(function() "),
            insert(#source.text, "\nend)\n")
        )
    end
    for ____, start in ipairs(lastStarts(file, source, how)) do
        do
            local rest = __TS__ArrayFilter(
                children(start:parent()),
                function(____, node) return span(node).from >= span(start).to and node:type() ~= "empty_statement" end
            )
            local ____opt_19 = rest[#rest]
            local result = (____opt_19 and ____opt_19:type()) == "return_statement" and textOf(
                source.code,
                table.remove(rest)
            ) or ""
            local function declared(node)
                return (string.match(
                    textOf(source.code, node),
                    "^local%s+([%w_]+)"
                )) or "%z"
            end
            local first, last = rest[1], rest[#rest]
            if not first or not last then
                goto __continue25
            end
            if __TS__ArraySome(
                rest,
                function(____, node) return matches(
                    result,
                    ("%f[%w_]" .. declared(node)) .. "%f[^%w_]"
                ) end
            ) then
                how.name((first:start()) + 1, ("this now runs before the plugins; give what needs them to " .. ____exports.DOOR) .. ".after_plugins")
            else
                wrap("after_plugins", first, last)
            end
        end
        ::__continue25::
    end
    return edits
end
--- Lines keep their numbers.
function ____exports.rewriteLua(file, source, how)
    local dropped = __TS__ArrayFilter(
        source.statements,
        function(____, each) return how.isDropped(each) end
    )
    local ____array_21 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        dropped,
        function(____, each) return commentedOut(source.text, each) end
    )))
    __TS__SparseArrayPush(
        ____array_21,
        unpack(withoutDownloads(source, how))
    )
    __TS__SparseArrayPush(
        ____array_21,
        unpack(withoutOldTreesitter(source, how.name))
    )
    local edits = {__TS__SparseArraySpread(____array_21)}
    local later = waiting(file, source, how)
    local ____edited_24 = edited
    local ____source_text_23 = source.text
    local ____array_22 = __TS__SparseArrayNew(unpack(edits))
    __TS__SparseArrayPush(
        ____array_22,
        unpack(later)
    )
    local text = ____edited_24(
        ____source_text_23,
        {__TS__SparseArraySpread(____array_22)}
    )
    if (loadstring(text)) ~= nil then
        return text
    end
    if __TS__ArrayIncludes(how.starts.files, file) or how.starts.functions[file] then
        how.name(1, ("what follows the manager's set-up now runs before the plugins; give it to " .. ____exports.DOOR) .. ".after_plugins")
    end
    return edited(source.text, edits)
end
--- A script is sourced twice: up to the set-up at once, and from there on when the plugins can be used.
function ____exports.rewriteVim(file, source, how)
    local lines = {unpack(source.lines)}
    local function drop(____bindingPattern0)
        local last
        local first
        first = ____bindingPattern0.first
        last = ____bindingPattern0.last
        for row = first, last do
            lines[row + 1] = "\" " .. tostring(source.lines[row + 1])
        end
    end
    local function installs(code)
        return matchesAny(code, DOWNLOADS) and matchesAny(code, MANAGERS) and not matches(code, "^%s*Plug%s") or matchesAny(code, {"PlugInstall", "packadd%s+packer"}) and (not isDeferred(code) or matches(code, "VimEnter"))
    end
    for ____, command in ipairs(source.commands) do
        local first, last = command.first + 1, command.last - 1
        local lua = command.lua and readLua(table.concat(source.lines, "\n", first + 1, last + 1)) or nil
        local function name(line, advice)
            return how.name(first + line, advice)
        end
        if lua and not lua.broken and first <= last then
            for row, line in ipairs(vim.split(
                ____exports.rewriteLua(
                    file,
                    lua,
                    __TS__ObjectAssign({}, how, {name = name})
                ),
                "\n"
            )) do
                lines[first + row] = line
            end
        elseif not lua and installs(command.code) then
            drop(command)
        elseif not lua then
            unpinPlug(lines, command, how.name)
        end
    end
    for ____, statement in ipairs(source.statements) do
        local own = __TS__ArrayFilter(
            source.commands,
            function(____, ____bindingPattern0)
                local first
                first = ____bindingPattern0.first
                return first >= statement.first and first <= statement.last
            end
        )
        local inIf = matches(statement.code, "^%s*if%f[%W]") and not matchesAny(statement.code, {PLUG, "plug#begin", "\n%s*else"})
        local fetches = matchesAny(statement.code, DOWNLOADS) and matchesAny(statement.code, MANAGERS)
        if inIf and not __TS__ArraySome(
            own,
            function(____, ____bindingPattern0)
                local lua
                lua = ____bindingPattern0.lua
                return lua
            end
        ) and (fetches or __TS__ArraySome(
            own,
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0.code
                return installs(code)
            end
        )) then
            drop(statement)
        end
    end
    local start = table.remove(__TS__ArrayFilter(
        source.commands,
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0.code
            return commandStarts(code, how.starts)
        end
    ))
    local ____start_27 = start
    if ____start_27 then
        local ____opt_25 = __TS__ArrayFind(
            source.statements,
            function(____, statement) return statement.last >= start.last end
        )
        ____start_27 = ____opt_25 and ____opt_25.last
    end
    local last = ____start_27
    if last ~= nil and __TS__ArraySome(
        source.commands,
        function(____, ____bindingPattern0)
            local code
            local first
            first = ____bindingPattern0.first
            code = ____bindingPattern0.code
            return first > last and matches(code, "%S")
        end
    ) then
        lines[1] = "if !exists('g:floe_after_plugins')\n" .. tostring(lines[1])
        local ____lines_28, ____temp_29 = lines, last + 1
        ____lines_28[____temp_29] = tostring(____lines_28[____temp_29]) .. "\ncall v:lua.require'floe.imported'.after_plugins(expand('<sfile>:p'))\nfinish\nendif"
    end
    return table.concat(lines, "\n")
end
return ____exports
