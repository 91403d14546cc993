-- Generated from src/lifecycle/import/starts.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local children = ____lua_syntax.children
local textOf = ____lua_syntax.textOf
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local ____lua_file = require("floe.lifecycle.import.lua_file")
local startsLazy = ____lua_file.startsLazy
local ____vim_file = require("floe.lifecycle.import.vim_file")
local isDeferred = ____vim_file.isDeferred
____exports.moduleOf = function(file) return (string.gsub((string.gsub(
    string.sub(file, 5, -5),
    "/init$",
    ""
)), "/", ".")) end
____exports.PACKER = {"[\"']packer[\"']%s*%)?%s*%.startup", "%f[%w_]packer%.startup"}
____exports.PLUG = "plug#end"
local function modulePattern(file)
    return "[\"']" .. (string.gsub(
        vim.pesc(____exports.moduleOf(file)),
        "%%%.",
        "[./]"
    ))
end
local function requiring(file)
    return ("require[%s(,]*" .. modulePattern(file)) .. "[./]?i?n?i?t?[\"']"
end
--- Whether some code runs this file, by `require` or by its path.
local function runs(code, file)
    if vim.startswith(file, "lua/") and vim.endswith(file, ".lua") and matches(
        code,
        requiring(file)
    ) then
        return true
    end
    local name = capture(file, "[^/]+/init%.%a+$") or vim.fs.basename(file)
    local path = "[^\n]*%f[%w_]" .. vim.pesc(name)
    return not matches(file, "^init%.") and not matchesAny(
        string.lower(code),
        {"<cr>", "autocmd"}
    ) and __TS__ArraySome(
        {"sou?r?c?e?", "ru%a*", "luafile", "dofile"},
        function(____, word) return matches(code, (("%f[%w_]" .. word) .. "%f[^%w_]") .. path) end
    )
end
--- Whether some code calls a function of another file's that starts it. `whole` is the code of its own file.
local function callsAcross(code, whole, ____bindingPattern0)
    local functions
    functions = ____bindingPattern0.functions
    return __TS__ArraySome(
        entries(functions),
        function(____, ____bindingPattern0)
            local names
            local file
            file = ____bindingPattern0[1]
            names = ____bindingPattern0[2]
            local holder = capture(
                whole,
                "([%w_]+)%s*=%s*p?c?a?l?l?%(?" .. requiring(file)
            )
            local owners = {
                requiring(file) .. "%s*%)?",
                unpack(holder == nil and ({}) or ({"%f[%w_]" .. holder}))
            }
            return __TS__ArraySome(
                names,
                function(____, name)
                    local field = name == "" and "" or "[.:]" .. tostring(capture(name, "[%w_]*$"))
                    return __TS__ArraySome(
                        owners,
                        function(____, owner) return matches(code, (owner .. field) .. "%s*[({]") end
                    )
                end
            )
        end
    )
end
--- Whether a command of a Vim script starts it.
____exports.commandStarts = function(code, starts) return not isDeferred(code) and (startsLazy(code) or matchesAny(
    code,
    {
        ____exports.PLUG,
        unpack(____exports.PACKER)
    }
) or __TS__ArraySome(
    starts.files,
    function(____, file) return runs(code, file) end
) or callsAcross(code, code, starts)) end
local function isFunction(node)
    return __TS__ArrayIncludes(
        {"function_definition", "function_declaration"},
        node:type()
    )
end
--- The function that a node is in. One that `pcall` is given runs there and then.
function ____exports.functionAround(____bindingPattern0, node)
    local code
    code = ____bindingPattern0.code
    do
        local at = node:parent()
        while at do
            local ____opt_0 = at:parent()
            local call = ____opt_0 and ____opt_0:parent()
            if isFunction(at) and not ((call and call:type()) == "function_call" and matches(
                textOf(code, call),
                "^x?pcall"
            )) then
                return at
            end
            at = at:parent()
        end
    end
    return nil
end
--- One that a file returns is called "".
local function nameOf(____bindingPattern0, node)
    local code
    code = ____bindingPattern0.code
    local ____temp_8
    local ____opt_4 = node:parent()
    if (____opt_4 and ____opt_4:type()) == "expression_list" then
        local ____opt_6 = node:parent()
        ____temp_8 = ____opt_6 and ____opt_6:parent()
    else
        ____temp_8 = node:parent()
    end
    local holder = ____temp_8
    if node:type() == "function_declaration" then
        return textOf(
            code,
            node:field("name")[1]
        )
    end
    if (holder and holder:type()) == "return_statement" then
        return ""
    end
    return holder and capture(
        textOf(code, holder),
        "^([%w_.]+)%s*="
    )
end
--- The loop around a `require` of a name that is worked out, if the names in the file include one that starts it.
function ____exports.loopAround(source, call, starts)
    local own = textOf(source.code, call)
    if not matches(own, "^p?c?a?l?l?%(?[%w_]*require[%s(,]+[^)]*[%w_]%s*%)$") then
        return nil
    end
    local function listed(file)
        return matches(
            source.code,
            ("[\"'.]" .. vim.pesc(capture(
                ____exports.moduleOf(file),
                "[^.]*$"
            ) or "")) .. "[\"']"
        )
    end
    local ____starts_files_some_result_11
    if __TS__ArraySome(
        starts.files,
        function(____, file) return vim.startswith(file, "lua/") and listed(file) end
    ) then
        ____starts_files_some_result_11 = call:parent()
    else
        ____starts_files_some_result_11 = nil
    end
    local at = ____starts_files_some_result_11
    while at and at:type() ~= "for_statement" and not isFunction(at) do
        at = at:parent()
    end
    return (at and at:type()) == "for_statement" and at or nil
end
--- The calls of a Lua file that start it.
function ____exports.startingCalls(file, source, starts)
    local ____source_14 = source
    local code = ____source_14.code
    local usesPacker = matches(code, "require[%s(,]*[\"']packer[\"']") and not matchesAny(code, ____exports.PACKER)
    return __TS__ArrayFilter(
        source.calls,
        function(____, call)
            local callee, given = unpack(
                __TS__ArrayMap(
                    children(call),
                    function(____, node) return textOf(code, node) end
                ),
                1,
                2
            )
            if startsLazy(callee) or matchesAny(callee, ____exports.PACKER) or usesPacker and matches(callee, "%f[%w_]use$") then
                return true
            end
            local ____opt_15 = starts.functions[file]
            if ____opt_15 and __TS__ArrayIncludes(starts.functions[file], callee) or callsAcross(callee .. "(", code, starts) then
                return true
            end
            if matches(given or "", "%f[%w_]function%s*%(") or matches(given or "", "^%(?%s*{") then
                return false
            end
            local own = textOf(code, call)
            return matches(own, ____exports.PLUG) or __TS__ArraySome(
                starts.files,
                function(____, other) return runs(own, other) end
            ) or ____exports.loopAround(source, call, starts) ~= nil
        end
    )
end
function ____exports.findStarts(found)
    local starts = {files = {}, functions = {}}
    do
        local known = ""
        while known ~= vim.inspect(starts) do
            known = vim.inspect(starts)
            for ____, ____value in ipairs(entries(found.lua)) do
                local file = ____value[1]
                local source = ____value[2]
                for ____, call in ipairs(____exports.startingCalls(file, source, starts)) do
                    local around = ____exports.functionAround(source, call)
                    local name = around and nameOf(source, around)
                    if not around then
                        addOnce(starts.files, file)
                    elseif name ~= nil then
                        local ____addOnce_20 = addOnce
                        local ____starts_functions_17, ____file_18 = starts.functions, file
                        if ____starts_functions_17[____file_18] == nil then
                            ____starts_functions_17[____file_18] = {}
                        end
                        ____addOnce_20(starts.functions[file], name)
                    end
                end
            end
            for ____, ____value in ipairs(entries(found.vim)) do
                local file = ____value[1]
                local commands = ____value[2].commands
                if __TS__ArraySome(
                    commands,
                    function(____, ____bindingPattern0)
                        local code
                        code = ____bindingPattern0.code
                        return ____exports.commandStarts(code, starts)
                    end
                ) then
                    addOnce(starts.files, file)
                end
            end
        end
    end
    return starts
end
return ____exports
