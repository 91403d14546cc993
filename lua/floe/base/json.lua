-- Generated from src/base/json.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local ____text = require("floe.base.text")
local lineNotUtf8 = ____text.lineNotUtf8
local matches = ____text.matches
local NOT_UTF8 = ____text.NOT_UTF8
local readText = ____text.readText
____exports.lineAt = function(text, offset) return select(
    2,
    string.gsub(
        string.sub(text, 1, offset - 1),
        "\n",
        ""
    )
) + 1 end
--- Where the string that opens at `start` ends.
local function stringEnd(text, start)
    local at = start
    do
        while true do
            local found = string.find(text, "[\"\\]", at + 1)
            if found == nil then
                return #text
            end
            if string.sub(text, found, found) == "\"" then
                return found
            end
            at = found + 1
        end
    end
end
--- Plain JSON of the same length, so that the place of an error is still right; or where it nests too deeply.
local function plain(text, deepest)
    local parts = {}
    local copied, depth = 0, 0
    --- The part that holds a comma with only blanks and comments behind it.
    local comma
    local function replace(first, last, part)
        __TS__ArrayPush(
            parts,
            string.sub(text, copied + 1, first - 1),
            part
        )
        copied = last
    end
    local at, ____, sign = string.find(text, "(%S)")
    while at ~= nil do
        local two = sign == "/" and string.sub(text, at, at + 1) or ""
        local last = at
        if two == "//" or two == "/*" then
            last = select(
                2,
                string.find(text, two == "//" and "[\r\n]" or "%*/", at + 2)
            ) or #text
            replace(at, last, (string.gsub(
                string.sub(text, at, last),
                "[^\n]",
                " "
            )))
        else
            if sign == "\"" then
                last = stringEnd(text, at)
            else
                local ____temp_0 = sign == "{" or sign == "["
                if ____temp_0 then
                    depth = depth + 1
                    ____temp_0 = depth > deepest
                end
                if ____temp_0 then
                    return at
                elseif sign == "}" or sign == "]" then
                    depth = depth - 1
                end
            end
            if comma ~= nil and (sign == "}" or sign == "]") then
                parts[comma + 1] = " "
            end
            if sign == "," then
                replace(at, at, ",")
            end
            comma = sign == "," and #parts - 1 or nil
        end
        local ____temp_1 = {string.find(text, "(%S)", last + 1)}
        at = ____temp_1[1]
        sign = ____temp_1[3]
    end
    return table.concat(parts) .. string.sub(text, copied + 1)
end
--- The value in a text, which is nothing if it holds only comments; or why there is none.
function ____exports.parseJsonc(text, depth)
    local json = plain(text, depth)
    if type(json) == "number" then
        return nil, {
            cause = "it nests deeper than the limit of " .. tostring(depth),
            line = ____exports.lineAt(text, json)
        }
    end
    if not matches(json, "%S") then
        return nil
    end
    local ok, value = pcall(vim.json.decode, json, {luanil = {object = true}})
    if ok then
        return value
    end
    local cause, offset = string.match(value, "^(.*) at character (%d+)")
    if cause == nil then
        cause = value
    end
    return nil, {
        cause = ("it is not valid JSON (" .. cause) .. ")",
        line = ____exports.lineAt(
            text,
            tonumber(offset) or 1
        )
    }
end
--- The value in a JSON file, which may have comments; or why there is none. With `strict`, text outside the comments must be UTF-8.
function ____exports.readJsonc(file, limit, strict)
    if strict == nil then
        strict = false
    end
    local readable, text = pcall(readText, file, nil, limit.bytes)
    if not readable then
        return nil, {cause = text, line = 1}
    end
    local value, failure = ____exports.parseJsonc(text, limit.depth)
    local garbled = strict and not failure and lineNotUtf8(text) ~= nil
    local ____garbled_2
    if garbled then
        ____garbled_2 = lineNotUtf8(plain(text, limit.depth))
    else
        ____garbled_2 = nil
    end
    local line = ____garbled_2
    if line ~= nil then
        return nil, {cause = NOT_UTF8, line = line}
    end
    return value, failure
end
return ____exports
