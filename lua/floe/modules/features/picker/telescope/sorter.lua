-- Generated from modules/features/picker/telescope/sorter.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local holds
local ____api = require("floe.api")
local use = ____api.use
local ____matcher = require("floe.modules.features.picker.telescope.matcher")
local ignoresCase = ____matcher.ignoresCase
local narrowed = ____matcher.narrowed
local rate = ____matcher.rate
local wordsOf = ____matcher.wordsOf
function holds(text, from, letters)
    local place = from - 1
    for index = 1, #letters do
        place = (string.find(
            text,
            string.sub(letters, index, index),
            place + 1,
            true
        ))
        if place == nil then
            return false
        end
    end
    return true
end
--- Where a word's letters are: in one piece if it is there so, and as far to the right, where a file's name is.
local function pieces(word, text)
    local found = {}
    local reversed = string.reverse(text)
    do
        local rest, from = string.reverse(word), 1
        while rest ~= "" do
            local size = #rest
            local at
            do
                while size > 0 do
                    at = (string.find(
                        reversed,
                        string.sub(rest, 1, size),
                        from,
                        true
                    ))
                    if at ~= nil and holds(
                        reversed,
                        at + size,
                        string.sub(rest, size + 1)
                    ) then
                        break
                    end
                    size = size - 1
                end
            end
            if at == nil or size == 0 then
                return {}
            end
            found[#found + 1] = {start = #text - at - size + 2, finish = #text - at + 1}
            rest, from = string.sub(rest, size + 1), at + size
        end
    end
    return found
end
local function places(prompt, display)
    return __TS__ArrayFlatMap(
        vim.split(prompt, "%s+", {trimempty = true}),
        function(____, word)
            local text = ignoresCase(word) and string.lower(display) or display
            local ____opt_0 = wordsOf(word)[1]
            local narrow = ____opt_0 and ____opt_0.narrow
            if not narrow then
                return pieces(word, text)
            end
            local function byteOf(characters)
                return vim.str_byteindex(display, "utf-32", characters, false)
            end
            local found = pieces(
                narrow.text,
                narrowed(text, narrow.bytes)
            )
            return __TS__ArrayMap(
                found,
                function(____, ____bindingPattern0)
                    local finish
                    local start
                    start = ____bindingPattern0.start
                    finish = ____bindingPattern0.finish
                    return {
                        start = byteOf(start - 1) + 1,
                        finish = byteOf(finish)
                    }
                end
            )
        end
    )
end
--- Fuzzy matching for each word by itself: all must match, in any order. For telescope, a lower score is better.
function ____exports.byWords()
    local last, words = "", {}
    local function score(_, prompt, line)
        if prompt ~= last then
            last, words = prompt, wordsOf(prompt)
        end
        local rating = rate(words, line, 1, #line)
        return rating == nil and -1 or (#words == 0 and 1 or 0.5 - math.atan(rating / 100) / 4)
    end
    local function highlighter(_, prompt, display)
        return places(prompt, display)
    end
    local sorters = use("telescope.sorters")
    local sorter = sorters.new({discard = true, scoring_function = score, highlighter = highlighter})
    sorter.floe = true
    return sorter
end
return ____exports
