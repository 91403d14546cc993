-- Generated from modules/features/picker/sorter.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
--- Telescope's own fuzzy matching, for each word by itself: all must match, in any order. A lower score is better.
function ____exports.byWords(options)
    local sorters = use("telescope.sorters")
    local single = sorters.get_fzy_sorter(options)
    local last, words = "", {}
    local function wordsOf(prompt)
        if prompt ~= last then
            last, words = prompt, vim.split(prompt, "%s+", {trimempty = true})
        end
        return words
    end
    local function score(_, prompt, line)
        local sum = 0
        for ____, word in ipairs(wordsOf(prompt)) do
            local part = single:scoring_function(word, line)
            if part < 0 then
                return part
            end
            sum = sum + part
        end
        return #words == 0 and 1 or sum / #words
    end
    local function highlighter(_, prompt, display)
        return __TS__ArrayFlatMap(
            wordsOf(prompt),
            function(____, word) return single:highlighter(word, display) end
        )
    end
    return sorters.new({discard = true, scoring_function = score, highlighter = highlighter})
end
return ____exports
