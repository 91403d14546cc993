-- Generated from modules/features/completion/native/snippets.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local ____offers = require("floe.modules.features.completion.offers")
local beforeCursor = ____offers.beforeCursor
local offers = ____offers.offers
local starts = ____offers.starts
local FLAG = "Fv:lua.require'floe.modules.features.completion.native.snippets'.complete"
--- A function for 'complete'.
function ____exports.complete(findStart)
    if findStart == 0 then
        return __TS__ArrayMap(
            offers(true),
            function(____, ____bindingPattern0)
                local description
                local body
                local prefix
                prefix = ____bindingPattern0.prefix
                body = ____bindingPattern0.body
                description = ____bindingPattern0.description
                return {
                    word = prefix,
                    kind = "Snippet",
                    menu = description,
                    dup = 1,
                    user_data = {floe_snippet = body}
                }
            end
        )
    end
    local startOf = starts(beforeCursor())
    return __TS__ArrayReduce(
        offers(true),
        function(____, start, ____bindingPattern0)
            local prefix
            prefix = ____bindingPattern0.prefix
            return math.min(
                start,
                startOf(prefix)
            )
        end,
        startOf("")
    )
end
local function expandAccepted()
    local ____vim_v_0 = vim.v
    local item = ____vim_v_0.completed_item
    local event = ____vim_v_0.event
    local body = vim.tbl_get(item, "user_data", "floe_snippet")
    if event.reason ~= "accept" or type(body) ~= "string" then
        return
    end
    local row, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    vim.api.nvim_buf_set_text(
        0,
        row - 1,
        column - #item.word,
        row - 1,
        column,
        {}
    )
    vim.api.nvim_win_set_cursor(0, {row, column - #item.word})
    vim.snippet.expand(body)
end
function ____exports.join()
    if __TS__StringIncludes(vim.bo.complete, FLAG) or #offers(true) == 0 then
        return
    end
    vim.bo.complete = (FLAG .. ",") .. vim.bo.complete
    listen(
        vim.api.nvim_create_augroup("floe.snippets", {clear = true}),
        "CompleteDone",
        expandAccepted
    )
end
return ____exports
