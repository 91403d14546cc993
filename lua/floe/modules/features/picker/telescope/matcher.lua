-- Generated from modules/features/picker/telescope/matcher.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local SLASH, DOT = 47, 46
local NONE = -1000000000
local AFTER_SLASH, AFTER_BREAK, HUMP, IN_A_ROW, IN_NAME, WORD_END, GAP_OPEN, GAP = 10, 8, 7, 5, 2, 3, 4, 0.5
local SMALL, CAPITAL, DIGIT, BREAK = 0, 1, 2, 3
--- By byte, plus one.
local KINDS = {}
do
    local code = 0
    while code < 256 do
        local letter = string.char(code)
        local function is(pattern)
            return (string.find(letter, pattern)) ~= nil
        end
        KINDS[code + 1] = (code > 127 or is("%l")) and SMALL or (is("%u") and CAPITAL or (is("%d") and DIGIT or BREAK))
        code = code + 1
    end
end
local function wordOf(text, other)
    local word = {
        size = #text,
        lower = {},
        upper = {},
        has = __TS__ArrayMap(
            KINDS,
            function() return false end
        )
    }
    for index = 0, #text - 1 do
        local one, two = string.byte(text, index + 1), string.byte(other, index + 1)
        local ____temp_0 = {one, two, true, true}
        word.lower[index + 1] = ____temp_0[1]
        word.upper[index + 1] = ____temp_0[2]
        word.has[one + 1] = ____temp_0[3]
        word.has[two + 1] = ____temp_0[4]
    end
    return word
end
local ANY_OTHER = string.char(255)
--- A text with one byte for each character, as a word that is not ASCII sees it.
____exports.narrowed = function(text, bytes) return texts.mapWide(
    text,
    function(character) return bytes[character] or ANY_OTHER end
) end
____exports.ignoresCase = function(text) return text == texts.lower(text) end
function ____exports.wordsOf(prompt)
    return __TS__ArrayMap(
        vim.split(prompt, "%s+", {trimempty = true}),
        function(____, text)
            local function other(given)
                return ____exports.ignoresCase(text) and string.upper(given) or given
            end
            if texts.isAscii(text) then
                return wordOf(
                    text,
                    other(text)
                )
            end
            local bytes = {}
            local code = 127
            local capitals = texts.mapWide(
                other(text),
                function(character)
                    local upper = ____exports.ignoresCase(text) and vim.fn.toupper(character) or character
                    local capital = #upper == #character and upper or character
                    local ____bytes_4, ____character_5 = bytes, character
                    if ____bytes_4[____character_5] == nil then
                        local ____bytes_capital_3 = bytes[capital]
                        if ____bytes_capital_3 == nil then
                            local ____string_char_2 = string.char
                            local ____math_min_1 = math.min
                            code = code + 1
                            ____bytes_capital_3 = ____string_char_2(____math_min_1(code, 254))
                        end
                        ____bytes_4[____character_5] = ____bytes_capital_3
                    end
                    bytes[capital] = bytes[character]
                    return capital
                end
            )
            local short = ____exports.narrowed(text, bytes)
            return __TS__ObjectAssign(
                {},
                wordOf(text, capitals),
                {narrow = {
                    word = wordOf(
                        short,
                        other(short)
                    ),
                    text = short,
                    bytes = bytes
                }}
            )
        end
    )
end
local ____string_7 = string
local byte = ____string_7.byte
--- Whether the word's letters are in `text`, in order, between two places that are counted from 1.
function ____exports.occurs(____bindingPattern0, text, first, last)
    local upper
    local lower
    local size
    size = ____bindingPattern0.size
    lower = ____bindingPattern0.lower
    upper = ____bindingPattern0.upper
    local found = 0
    for place = first, last do
        local code = byte(text, place)
        if code == lower[found + 1] or code == upper[found + 1] then
            found = found + 1
            if found == size then
                return true
            end
        end
    end
    return false
end
local function bonusAt(text, first, place)
    local before = place == first and SLASH or byte(text, place - 1)
    if before == SLASH then
        return AFTER_SLASH
    end
    local earlier, own = KINDS[before + 1], KINDS[byte(text, place) + 1]
    if earlier == BREAK or own == BREAK then
        return AFTER_BREAK
    end
    return (earlier == SMALL and own == CAPITAL or earlier ~= DIGIT and own == DIGIT) and HUMP or 0
end
local best, lastScore, lastPlace, lastBonus = unpack({{}, {}, {}, {}}, 1, 4)
--- The score of the best way to match a word that occurs. Higher is better.
function ____exports.score(____bindingPattern0, text, first, last)
    local has
    local upper
    local lower
    local size
    size = ____bindingPattern0.size
    lower = ____bindingPattern0.lower
    upper = ____bindingPattern0.upper
    has = ____bindingPattern0.has
    local name = last
    while name >= first and byte(text, name) ~= SLASH do
        name = name - 1
    end
    for index = 0, size - 1 do
        local ____temp_8 = {NONE, -1}
        best[index + 1] = ____temp_8[1]
        lastPlace[index + 1] = ____temp_8[2]
    end
    local result, reached = NONE, 0
    for place = first, last do
        do
            local code = byte(text, place)
            if not has[code + 1] then
                goto __continue26
            end
            local bonus, extra = bonusAt(text, first, place), place > name and IN_NAME or 0
            for index = math.min(reached, size - 1), 0, -1 do
                do
                    if code ~= lower[index + 1] and code ~= upper[index + 1] then
                        goto __continue28
                    end
                    local value, run = index == 0 and 2 * bonus or best[index] - place * GAP - GAP_OPEN + bonus, bonus
                    if index > 0 and lastPlace[index] == place - 1 then
                        local carried = math.max(lastBonus[index], bonus, IN_A_ROW)
                        if lastScore[index] + carried >= value then
                            value, run = lastScore[index] + carried, carried
                        end
                    end
                    value = value + extra
                    local ____temp_9 = {value, place, run}
                    lastScore[index + 1] = ____temp_9[1]
                    lastPlace[index + 1] = ____temp_9[2]
                    lastBonus[index + 1] = ____temp_9[3]
                    best[index + 1] = math.max(best[index + 1], value + place * GAP)
                    reached = math.max(reached, index + 1)
                    if index < size - 1 then
                        goto __continue28
                    end
                    local after = place == last and DOT or byte(text, place + 1)
                    result = math.max(result, value + (after == DOT and 2 * WORD_END or (KINDS[after + 1] == BREAK and WORD_END or 0)))
                end
                ::__continue28::
            end
        end
        ::__continue26::
    end
    return result
end
--- Of all words, in any order; or nothing if one is lacking. Among equals, the shorter text wins.
function ____exports.rate(words, text, first, last)
    for index = 0, #words - 1 do
        if not ____exports.occurs(words[index + 1], text, first, last) then
            return nil
        end
    end
    local sum = (first - last) / 4096
    for index = 0, #words - 1 do
        do
            local word = words[index + 1]
            if not word.narrow then
                sum = sum + ____exports.score(word, text, first, last)
                goto __continue36
            end
            local short = ____exports.narrowed(
                string.sub(text, first, last),
                word.narrow.bytes
            )
            if not ____exports.occurs(word.narrow.word, short, 1, #short) then
                return nil
            end
            sum = sum + ____exports.score(word.narrow.word, short, 1, #short)
        end
        ::__continue36::
    end
    return sum
end
return ____exports
