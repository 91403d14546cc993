-- Generated from modules/features/picker/telescope/listing.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____matcher = require("floe.modules.features.picker.telescope.matcher")
local rate = ____matcher.rate
local wordsOf = ____matcher.wordsOf
____exports.newListing = function() return {blocks = {}, size = 0, rest = ""} end
function ____exports.take(listing, chunk, skip)
    local text = listing.rest .. chunk
    if skip then
        text = (string.gsub(
            text,
            "([^\n]*)\n",
            function(line) return skip(line) and "" or line .. "\n" end
        ))
    end
    local starts = {1}
    local count, from = 1, 1
    do
        local ____end = string.find(text, "\n", 1, true)
        while ____end ~= nil do
            local ____count_0 = count
            count = ____count_0 + 1
            local ____temp_1 = ____count_0 + 1
            from = ____end + 1
            starts[____temp_1] = from
            ____end = string.find(text, "\n", from, true)
        end
    end
    listing.rest = string.sub(text, from)
    listing.size = listing.size + (count - 1)
    if count > 1 then
        local ____listing_blocks_2 = listing.blocks
        ____listing_blocks_2[#____listing_blocks_2 + 1] = {text = text, starts = starts}
    end
end
function ____exports.lineOf(____bindingPattern0)
    local index
    local starts
    local text
    text = ____bindingPattern0.block.text
    starts = ____bindingPattern0.block.starts
    index = ____bindingPattern0.index
    local last = starts[index + 1 + 1] - 2
    return string.sub(
        text,
        starts[index + 1],
        string.byte(text, last) == 13 and last - 1 or last
    )
end
--- A query that has only grown needs to look only at what the one before it found.
function ____exports.newSearch(prompt, before)
    local grown = before ~= nil and #before.words > 0 and vim.startswith(prompt, before.prompt)
    local ____grown_4
    if grown then
        local ____array_3 = __TS__SparseArrayNew(unpack(before.matches))
        __TS__SparseArrayPush(
            ____array_3,
            unpack(__TS__ArraySlice(before.narrowed, #before.matches))
        )
        ____grown_4 = {__TS__SparseArraySpread(____array_3)}
    else
        ____grown_4 = {}
    end
    local narrowed = ____grown_4
    return {
        prompt = prompt,
        words = wordsOf(prompt),
        matches = {},
        count = 0,
        rows = {},
        floor = -math.huge,
        narrowed = narrowed
    }
end
--- Sorts the rows, and keeps the best.
function ____exports.settle(search, most)
    local ____search_5 = search
    local rows = ____search_5.rows
    if #search.words == 0 then
        return rows
    end
    table.sort(
        rows,
        function(a, b) return a.score > b.score end
    )
    for index = #rows - 1, most, -1 do
        rows[index + 1] = nil
    end
    if #rows == most then
        search.floor = rows[most].score
    end
    return rows
end
--- Searches one more block, and returns whether there was one. With no query, the rows are the first lines.
function ____exports.advance(listing, search, most)
    local ____search_6 = search
    local words = ____search_6.words
    local matches = ____search_6.matches
    local rows = ____search_6.rows
    local block, candidates = listing.blocks[#matches + 1], search.narrowed[#matches + 1]
    if not block then
        return false
    end
    local ____temp_7 = {block, {}, #matches * 1e-9}
    local text = ____temp_7[1].text
    local starts = ____temp_7[1].starts
    local found = ____temp_7[2]
    local order = ____temp_7[3]
    local size = candidates and #candidates or #starts - 1
    local count = 0
    for step = 0, (#words == 0 and math.min(size, most - #rows) or size) - 1 do
        do
            local index = candidates and candidates[step + 1] or step
            local rating = rate(words, text, starts[index + 1], starts[index + 1 + 1] - 2)
            if rating == nil then
                goto __continue18
            end
            local ____found_9 = found
            local ____count_8 = count
            count = ____count_8 + 1
            ____found_9[____count_8 + 1] = index
            local score = rating - order - index * 1e-13
            if score > search.floor then
                rows[#rows + 1] = {block = block, index = index, score = score}
            end
        end
        ::__continue18::
    end
    matches[#matches + 1] = found
    search.count = search.count + (#words == 0 and size or count)
    if #rows >= 2 * most then
        ____exports.settle(search, most)
    end
    return true
end
return ____exports
