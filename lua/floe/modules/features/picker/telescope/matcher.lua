-- Generated from modules/features/picker/telescope/matcher.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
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
function ____exports.wordsOf(prompt)
    return __TS__ArrayMap(
        vim.split(prompt, "%s+", {trimempty = true}),
        function(____, text)
            local other = text == string.lower(text) and string.upper(text) or text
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
    )
end
local ____string_1 = string
local byte = ____string_1.byte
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
        local ____temp_2 = {NONE, -1}
        best[index + 1] = ____temp_2[1]
        lastPlace[index + 1] = ____temp_2[2]
    end
    local result, reached = NONE, 0
    for place = first, last do
        do
            local code = byte(text, place)
            if not has[code + 1] then
                goto __continue19
            end
            local bonus, extra = bonusAt(text, first, place), place > name and IN_NAME or 0
            for index = math.min(reached, size - 1), 0, -1 do
                do
                    if code ~= lower[index + 1] and code ~= upper[index + 1] then
                        goto __continue21
                    end
                    local value, run = index == 0 and 2 * bonus or best[index] - place * GAP - GAP_OPEN + bonus, bonus
                    if index > 0 and lastPlace[index] == place - 1 then
                        local carried = math.max(lastBonus[index], bonus, IN_A_ROW)
                        if lastScore[index] + carried >= value then
                            value, run = lastScore[index] + carried, carried
                        end
                    end
                    value = value + extra
                    local ____temp_3 = {value, place, run}
                    lastScore[index + 1] = ____temp_3[1]
                    lastPlace[index + 1] = ____temp_3[2]
                    lastBonus[index + 1] = ____temp_3[3]
                    best[index + 1] = math.max(best[index + 1], value + place * GAP)
                    reached = math.max(reached, index + 1)
                    if index < size - 1 then
                        goto __continue21
                    end
                    local after = place == last and DOT or byte(text, place + 1)
                    result = math.max(result, value + (after == DOT and 2 * WORD_END or (KINDS[after + 1] == BREAK and WORD_END or 0)))
                end
                ::__continue21::
            end
        end
        ::__continue19::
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
        sum = sum + ____exports.score(words[index + 1], text, first, last)
    end
    return sum
end
return ____exports
