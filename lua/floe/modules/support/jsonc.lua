-- Generated from modules/support/jsonc.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local function lineAt(text, offset)
    return select(
        2,
        string.gsub(
            string.sub(text, 1, offset - 1),
            "\n",
            ""
        )
    ) + 1
end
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
--- Plain JSON of the same length, so that the place of an error is still right.
local function plain(text)
    local parts = {}
    local comma
    do
        local at = 1
        while at <= #text do
            local first, two = string.sub(text, at, at), string.sub(text, at, at + 1)
            local isComment = two == "//" or two == "/*"
            local last = select(
                2,
                string.find(text, "^%s+", at)
            ) or at
            if isComment then
                last = select(
                    2,
                    string.find(text, two == "//" and "[\r\n]" or "%*/", at + 2)
                ) or #text
            elseif first == "\"" then
                last = stringEnd(text, at)
            end
            if comma ~= nil and (first == "}" or first == "]") then
                parts[comma + 1] = " "
            end
            if not isComment and not texts().matches(first, "%s") then
                comma = first == "," and #parts or nil
            end
            parts[#parts + 1] = isComment and string.rep(" ", last - at + 1) or string.sub(text, at, last)
            at = last + 1
        end
    end
    return table.concat(parts)
end
--- The value in a file, which is an empty table if it holds only comments; or why there is none.
function ____exports.readJsonc(file)
    local readable, text = pcall(
        texts().readText,
        file
    )
    if not readable then
        return nil, {cause = text, line = 1}
    end
    local json = plain(text)
    local line = texts().lineNotUtf8(json)
    if line ~= nil then
        return nil, {
            cause = texts().NOT_UTF8,
            line = line
        }
    end
    if not texts().matches(json, "%S") then
        return {}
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
        line = lineAt(
            text,
            tonumber(offset) or 1
        )
    }
end
return ____exports
