-- Generated from modules/features/snippets/menus.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local listen = ____api.listen
local relyOn = ____api.relyOn
local use = ____api.use
local MODULE = "floe.modules.features.snippets.menus"
local SOURCE = "custom_snippets"
local SNIPPET_KIND, SNIPPET_FORMAT = 15, 2
local function snippets()
    return require("floe.modules.features.snippets.library").snippetsFor(vim.bo.filetype)
end
local function beforeCursor()
    return string.sub(
        vim.api.nvim_get_current_line(),
        1,
        vim.api.nvim_win_get_cursor(0)[2]
    )
end
--- The column where what was typed of a prefix starts. A prefix may hold signs, as `#!` does.
local function startOf(prefix, before)
    local word = vim.fn.matchstr(before, "\\k*$")
    do
        local length = math.min(#prefix, #before)
        while length > #word do
            if vim.endswith(
                before,
                string.sub(prefix, 1, length)
            ) then
                return #before - length
            end
            length = length - 1
        end
    end
    return #before - #word
end
local function blinkItems()
    local before, line = beforeCursor(), vim.fn.line(".") - 1
    return __TS__ArrayMap(
        snippets(),
        function(____, ____bindingPattern0)
            local description
            local body
            local prefix
            prefix = ____bindingPattern0.prefix
            body = ____bindingPattern0.body
            description = ____bindingPattern0.description
            return {
                label = prefix,
                kind = SNIPPET_KIND,
                detail = body,
                documentation = description,
                insertTextFormat = SNIPPET_FORMAT,
                textEdit = {
                    range = {
                        start = {
                            line = line,
                            character = startOf(prefix, before)
                        },
                        ["end"] = {line = line, character = #before}
                    },
                    newText = require("floe.modules.features.snippets.body").translate(body)
                }
            }
        end
    )
end
local function blinkSource()
    local function list(_self, _context, done)
        return done({
            items = blinkItems(),
            is_incomplete_forward = false,
            is_incomplete_backward = false
        })
    end
    return {get_completions = list}
end
____exports.new = blinkSource
function ____exports.joinBlink()
    local blink = use("blink.cmp")
    blink.add_source_provider(SOURCE, {name = "Snippets", module = MODULE, score_offset = 1})
    relyOn(
        "blink.cmp: sources",
        function()
            local ____use_result_0 = use("blink.cmp.config")
            local sources = ____use_result_0.sources
            local given = sources.default
            local ____sources_4 = sources
            local ____temp_3
            if type(given) == "function" then
                ____temp_3 = function()
                    local ____array_1 = __TS__SparseArrayNew(unpack(given()))
                    __TS__SparseArrayPush(____array_1, SOURCE)
                    return {__TS__SparseArraySpread(____array_1)}
                end
            else
                local ____array_2 = __TS__SparseArrayNew(unpack(given))
                __TS__SparseArrayPush(____array_2, SOURCE)
                ____temp_3 = {__TS__SparseArraySpread(____array_2)}
            end
            ____sources_4.default = ____temp_3
        end
    )
end
--- A function for 'complete'.
function ____exports.complete(findStart)
    if findStart == 0 then
        return __TS__ArrayMap(
            snippets(),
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
    local before = beforeCursor()
    return __TS__ArrayReduce(
        snippets(),
        function(____, start, ____bindingPattern0)
            local prefix
            prefix = ____bindingPattern0.prefix
            return math.min(
                start,
                startOf(prefix, before)
            )
        end,
        startOf("", before)
    )
end
local function expandAccepted()
    local ____vim_v_5 = vim.v
    local item = ____vim_v_5.completed_item
    local event = ____vim_v_5.event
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
    vim.snippet.expand(require("floe.modules.features.snippets.body").translate(body))
end
function ____exports.joinNative()
    local flag = ("Fv:lua.require'" .. MODULE) .. "'.complete"
    if vim.bo.buftype ~= "" or #snippets() == 0 or __TS__StringIncludes(vim.bo.complete, flag) then
        return
    end
    vim.bo.complete = (flag .. ",") .. vim.bo.complete
    listen(
        vim.api.nvim_create_augroup("floe.snippets", {clear = true}),
        "CompleteDone",
        expandAccepted
    )
end
return ____exports
