-- Generated from modules/features/completion/blink/letters.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local patch = ____api.patch
local texts = ____api.texts
local use = ____api.use
local HIGH = (string.char(128) .. "-") .. string.char(255)
local function matcher()
    return use("blink.cmp.fuzzy.lua")
end
--- Its own words and numbers. It copies the rest of the text after each, which holds up every key.
local function englishWords(text)
    local words, seen = {}, {}
    do
        local at = (string.find(text, "[%w_]"))
        while at ~= nil do
            local word = string.match(text, "^[%a_][%w_-]*", at)
            local found = word or (string.match(text, "^%d+%.%d+", at)) or (string.match(text, "^%d+", at))
            local signed = word == nil and at > 1 and string.sub(text, at - 1, at - 1) == "-" and "-" .. found or found
            if #signed > 2 and not (seen[signed] ~= nil) then
                seen[signed] = true
                local ____temp_0 = #words + 1
                words[____temp_0] = signed
            end
            at = (string.find(text, "[%w_]", at + #found))
        end
    end
    return words
end
local function findWords()
    patch(
        "blink.cmp: get_words",
        matcher,
        "get_words",
        function() return function(text)
            if texts.isAscii(text) then
                return englishWords(text)
            end
            local runs = {}
            local function take(run)
                local ____texts_isAscii_result_2
                if texts.isAscii(run) then
                    ____texts_isAscii_result_2 = nil
                else
                    local ____temp_1 = #runs + 1
                    runs[____temp_1] = run
                    ____texts_isAscii_result_2 = " "
                end
                return ____texts_isAscii_result_2
            end
            local words = englishWords((string.gsub(text, ("[%w_" .. HIGH) .. "]+", take)))
            local found = vim.fn.matchstrlist(
                vim.list.unique(runs),
                "\\k\\+"
            )
            for ____, ____value in ipairs(found) do
                local word = ____value.text
                if #word > 2 then
                    words[#words + 1] = word
                end
            end
            return vim.list.unique(words)
        end end
    )
end
--- Or else what is being typed would be the first word in the menu.
local function leaveOutTyped()
    local function parser()
        return use("blink.cmp.sources.buffer.parser")
    end
    patch(
        "blink.cmp: get_buf_text",
        parser,
        "get_buf_text",
        function(usual) return function(buffer, withoutCurrent)
            local line = vim.api.nvim_get_current_line()
            if not withoutCurrent or buffer ~= vim.api.nvim_get_current_buf() or texts.isAscii(line) then
                return usual(buffer, withoutCurrent)
            end
            local ____temp_3 = {
                vim.api.nvim_win_get_cursor(0),
                vim.api.nvim_buf_get_lines(0, 0, -1, false)
            }
            local row = ____temp_3[1][1]
            local column = ____temp_3[1][2]
            local lines = ____temp_3[2]
            local from, to = matcher().get_keyword_range(line, column, true)
            lines[row] = (string.sub(line, 1, from) .. " ") .. string.sub(line, to + 1)
            return table.concat(lines, "\n")
        end end
    )
end
--- It answers with the items' numbers, so it may be shown copies of them.
local function ignoreCase()
    patch(
        "blink.cmp: fuzzy",
        matcher,
        "fuzzy",
        function(usual) return function(line, column, providers, options)
            local own = matcher()
            if texts.isAscii(line) or texts.isAscii(string.sub(line, (own.get_keyword_range(line, column, false)) + 1, column)) then
                return usual(line, column, providers, options)
            end
            local items = own.provider_items
            own.provider_items = {}
            for ____, id in ipairs(providers) do
                local ____own_provider_items_6 = own.provider_items
                local ____opt_4 = items[id]
                ____own_provider_items_6[id] = ____opt_4 and __TS__ArrayMap(
                    items[id],
                    function(____, item) return __TS__ObjectAssign(
                        {},
                        item,
                        {filterText = texts.lower(item.filterText or item.label)}
                    ) end
                )
            end
            local function restore()
                own.provider_items = items
                local ____ = items
                return nil
            end
            return unpack(always(
                restore,
                function() return {usual(
                    texts.lower(line),
                    column,
                    providers,
                    options
                )} end
            ))
        end end
    )
end
function ____exports.teach()
    findWords()
    leaveOutTyped()
    ignoreCase()
end
return ____exports
