-- Generated from src/base/words.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
--- A path as the user would write it, with the middle of a long one left out.
function ____exports.spell(path)
    local parts = __TS__ArrayMap(
        path,
        function(____, key) return type(key) == "string" and matches(key, "^[%a_][%w_]*$") and "." .. key or ("[" .. vim.inspect(key, {depth = 0})) .. "]" end
    )
    if #parts > 10 then
        __TS__ArraySplice(parts, 6, #parts - 7, "..")
    end
    return "Ice" .. table.concat(parts)
end
function ____exports.given(value)
    local kind = type(value)
    if kind ~= "string" and kind ~= "number" and kind ~= "boolean" then
        return "a " .. kind
    end
    return ((("a " .. kind) .. " (") .. vim.inspect(type(value) == "string" and string.sub(value, 1, 60) or value)) .. ")"
end
--- The edits from one word to the other. Swapping two neighbours is one, as it is for the fingers.
local function distance(a, b)
    local width = #b + 1
    local cells = {}
    local function at(i, j)
        return (i == 0 or j == 0) and i + j or cells[i * width + j]
    end
    local function same(i, j)
        return string.byte(a, i) == string.byte(b, j)
    end
    for i = 1, #a do
        for j = 1, #b do
            local plain = math.min(
                at(i - 1, j) + 1,
                at(i, j - 1) + 1,
                at(i - 1, j - 1) + (same(i, j) and 0 or 1)
            )
            local swapped = i > 1 and j > 1 and same(i, j - 1) and same(i - 1, j)
            cells[i * width + j] = swapped and math.min(
                plain,
                at(i - 2, j - 2) + 1
            ) or plain
        end
    end
    return at(#a, #b)
end
local function fold(word)
    return (string.gsub(
        string.lower(word),
        "[-_. ]",
        ""
    ))
end
--- With `strict`, only a slip of the fingers counts: for deciding that a name is wrong, not for advice on one that is.
function ____exports.nearest(word, names, strict)
    if strict == nil then
        strict = false
    end
    local folded = fold(word)
    local slips = #folded < 5 and 0 or (#folded < 9 and 1 or 2)
    local allowed = strict and slips or slips + 1
    local best, least = nil, allowed + 1
    for ____, name in ipairs(names) do
        local other = fold(name)
        local starts = vim.startswith(other, folded) or vim.startswith(folded, other)
        local cost = math.abs(#other - #folded) > allowed and least or distance(folded, other)
        if not strict and starts and math.min(#other, #folded) >= 3 then
            cost = math.min(cost, allowed + 0.5)
        end
        local closer = cost == least and best ~= nil and distance(word, name) < distance(word, best)
        if name ~= word and (cost < least or closer and other == fold(best or "")) then
            best, least = name, cost
        end
    end
    return best
end
____exports.meant = function(name) return name == nil and "" or ("; did you mean " .. name) .. "?" end
return ____exports
