-- Generated from src/base/text.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
--- The first line that is not blank.
function ____exports.firstLine(text)
    return (string.match(text, "^%s*([^\r\n]*)")) or ""
end
--- A number with its noun: "1 plugin", "2 plugins".
function ____exports.count(amount, noun)
    return ((tostring(amount) .. " ") .. noun) .. (amount == 1 and "" or "s")
end
--- Whether a text has a Lua pattern in it.
function ____exports.matches(text, pattern)
    return (string.find(text, pattern)) ~= nil
end
--- Whether a text has one of these Lua patterns in it.
function ____exports.matchesAny(text, patterns)
    return __TS__ArraySome(
        patterns,
        function(____, pattern) return ____exports.matches(text, pattern) end
    )
end
--- The first capture of a Lua pattern, if it matches.
function ____exports.capture(text, pattern)
    return (string.match(text, pattern))
end
--- What blanks keep apart. `vim.split` takes several times as long, and a start has many such lists.
function ____exports.wordsOf(text)
    if text == nil then
        text = ""
    end
    local words = {}
    for word in string.gmatch(text, "%S+") do
        words[#words + 1] = word
    end
    return words
end
--- A name with `*` in it, as a Lua pattern. It is in lower case, since some systems and tools ignore case.
function ____exports.globPattern(glob)
    return ("^" .. (string.gsub(
        vim.pesc(string.lower(glob)),
        "%%%*",
        ".*"
    ))) .. "$"
end
--- Reads a file as people save it: a byte-order mark is dropped, and UTF-16 that carries one is converted.
function ____exports.readText(path, bytes, limit)
    local raw = bytes
    local message
    if raw == nil then
        raw, message = read(path, limit)
    end
    if raw == nil then
        error(message or path, 0)
    end
    local first, second, third = string.byte(raw, 1, 3)
    if first == 239 and second == 187 and third == 191 then
        return string.sub(raw, 4)
    end
    if not ____exports.matches(raw, "%z") then
        return raw
    end
    local text = require("floe.base.utf16").decode(raw)
    if text == nil then
        error("the file holds NUL bytes, as UTF-16 or UTF-32 does; save it as UTF-8", 0)
    end
    return text
end
____exports.NOT_UTF8 = "it is not UTF-8; save it as UTF-8"
--- The first line that is not UTF-8. Such a line does not survive being decoded and encoded again.
function ____exports.lineNotUtf8(text)
    if not ____exports.matches(text, "[^%c%g ]") then
        return nil
    end
    for line, content in ipairs(vim.split(text, "\n", {plain = true})) do
        if ____exports.matches(content, "[^%c%g ]") and vim.fn.list2str(vim.fn.str2list(content)) ~= content then
            return line
        end
    end
    return nil
end
local HIGH = ((("[" .. string.char(128)) .. "-") .. string.char(255)) .. "]"
local WIDE = ((((((("[" .. string.char(194)) .. "-") .. string.char(244)) .. "][") .. string.char(128)) .. "-") .. string.char(191)) .. "]*"
--- Whether each byte of a text is a character.
____exports.isAscii = function(text) return not ____exports.matches(text, HIGH) end
--- Puts what `change` returns in the place of each character that is not ASCII.
____exports.mapWide = function(text, change) return (string.gsub(text, WIDE, change)) end
--- Lower case in any alphabet. Each character stays at its byte, so one whose small form has another length is kept.
function ____exports.lower(text)
    return ____exports.mapWide(
        string.lower(text),
        function(character)
            local small = vim.fn.tolower(character)
            return #small == #character and small or character
        end
    )
end
return ____exports
