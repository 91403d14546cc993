-- Generated from src/trust/configs/scanner.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
____exports.DEEPEST = 64
--- What may start a word of YAML that has no quotes, and has no other meaning there.
____exports.YAML_START = "[^%s&*!|>%%@`?:,#<\"'%[%]{}]"
____exports.giveUp = function() return error("not understood", 0) end
____exports.sees = function(scan, pattern) return (string.find(scan.text, "^" .. pattern, scan.at)) ~= nil end
--- Moves past a pattern if it is next, and returns its capture or else all of it.
function ____exports.take(scan, pattern)
    local first, last, part = string.find(scan.text, "^" .. pattern, scan.at)
    if first == nil then
        return nil
    end
    scan.at = last + 1
    return part or string.sub(scan.text, first, last)
end
____exports.need = function(scan, pattern) return ____exports.take(scan, pattern) or ____exports.giveUp() end
local function takesAny(scan, patterns)
    return __TS__ArraySome(
        patterns,
        function(____, each) return ____exports.take(scan, each) ~= nil end
    )
end
--- Moves past blanks, line ends and comments. Returns whether anything is left.
function ____exports.skip(scan)
    local comments = {json = {"//[^\n]*", "/%*.-%*/"}, toml = {"#[^\n]*"}, yaml = {"%f[%S]#[^\n]*"}, ini = {}}
    while takesAny(
        scan,
        {
            "%s+",
            unpack(comments[scan.format])
        }
    ) do
    end
    return ____exports.sees(scan, ".")
end
function ____exports.endLine(scan)
    if not takesAny(scan, {"[ \t]*\n", scan.format == "toml" and "[ \t]*#[^\n]*\n" or "[ \t]+#[^\n]*\n"}) then
        ____exports.giveUp()
    end
end
--- A string in quotes, if one is next. Escapes stay as they are written, so a key that has one is on no list.
function ____exports.quoted(scan)
    local ____temp_0
    if scan.format == "toml" then
        ____temp_0 = ____exports.take(scan, "\"\"\"") or ____exports.take(scan, "'''")
    else
        ____temp_0 = nil
    end
    local quote = ____temp_0 or ____exports.take(scan, "[\"']")
    if quote == nil then
        return nil
    end
    local start, mark, long = scan.at, string.sub(quote, 1, 1), #quote == 3
    local any = long and "." or "[^\n]"
    local escape = (mark == "\"" or scan.format == "json") and "\\" .. any or (scan.format == "yaml" and "''" or "%z")
    do
        while true do
            do
                ____exports.take(scan, ("[^\\\n" .. mark) .. "]*")
                if ____exports.take(scan, escape) ~= nil then
                    goto __continue16
                end
                if ____exports.take(scan, quote) ~= nil then
                    break
                end
                ____exports.need(scan, any)
            end
            ::__continue16::
        end
    end
    if long then
        ____exports.take(scan, (mark .. mark) .. "?")
    end
    return string.sub(scan.text, start, scan.at - #quote - 1)
end
--- A word without quotes, within brackets.
local function bare(scan)
    if scan.format == "json" then
        return ____exports.need(scan, "[%w_$.+-]+")
    end
    if scan.format == "toml" then
        return ____exports.take(scan, "%d+%-%d+%-%d+ %d[%w:.+-]+") or ____exports.need(scan, "[%w_:.+-]+")
    end
    local start = scan.at
    ____exports.need(scan, ____exports.YAML_START)
    while takesAny(scan, {"[^%s,:?%[%]{}]+", "://", " +%f[^%s#]"}) do
    end
    if ____exports.sees(scan, ":%S") then
        ____exports.giveUp()
    end
    return vim.trim(string.sub(scan.text, start, scan.at - 1))
end
--- One key below `above`; in TOML, several with dots between them.
function ____exports.keysBelow(scan, above)
    if scan.format ~= "toml" then
        local ____array_1 = __TS__SparseArrayNew(unpack(above))
        __TS__SparseArrayPush(
            ____array_1,
            ____exports.quoted(scan) or bare(scan)
        )
        return {__TS__SparseArraySpread(____array_1)}
    end
    local keys = {unpack(above)}
    repeat
        do
            ____exports.take(scan, "[ \t]*")
            local ____temp_2 = #keys + 1
            keys[____temp_2] = ____exports.quoted(scan) or ____exports.need(scan, "[%w_-]+")
            if ____temp_2 > ____exports.DEEPEST then
                ____exports.giveUp()
            end
        end
    until not (____exports.take(scan, "[ \t]*%.") ~= nil)
    return keys
end
function ____exports.value(scan, keys, depth)
    if depth == nil then
        depth = 0
    end
    if depth > ____exports.DEEPEST then
        ____exports.giveUp()
    end
    local opening = ____exports.take(scan, "[{[]")
    if opening == nil then
        local ____scan_found_3 = scan.found
        local ____temp_4 = #____scan_found_3 + 1
        ____scan_found_3[____temp_4] = {
            keys,
            ____exports.quoted(scan) or bare(scan)
        }
        return nil
    end
    local closing = opening == "{" and "}" or "%]"
    local ____scan_found_5 = scan.found
    ____scan_found_5[#____scan_found_5 + 1] = {keys}
    while ____exports.skip(scan) and not ____exports.sees(scan, closing) do
        local inner = opening == "{" and ____exports.keysBelow(scan, keys) or keys
        ____exports.skip(scan)
        if opening == "{" then
            ____exports.need(scan, scan.format == "toml" and "=" or ":")
        end
        ____exports.skip(scan)
        ____exports.value(scan, inner, depth + 1)
        if ____exports.skip(scan) and not ____exports.sees(scan, closing) then
            ____exports.need(scan, ",")
        end
    end
    ____exports.need(scan, closing)
end
return ____exports
