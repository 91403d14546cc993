-- Generated from modules/features/completion/offers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local isPrivate = ____api.isPrivate
local plan = ____api.plan
local tables = ____api.tables
local SNIPPET_KIND, SNIPPET_FORMAT = 15, 2
--- `packaged` asks for friendly-snippets too, for a provider that does not read those itself.
function ____exports.offers(packaged)
    return __TS__ArrayFlatMap(
        plan().modules,
        function(____, ____bindingPattern0)
            local module
            module = ____bindingPattern0.module
            local ____opt_2 = module.exports
            local ____opt_0 = ____opt_2 and ____opt_2.completions
            return ____opt_0 and ____opt_0(packaged) or ({})
        end
    )
end
____exports.wantsLazydev = function() return tables.isTable(vim.tbl_get(Ice.modules, "lazydev", "actions", "completion")) end
function ____exports.beforeCursor()
    return string.sub(
        vim.api.nvim_get_current_line(),
        1,
        vim.api.nvim_win_get_cursor(0)[2]
    )
end
--- For each prefix, the column where what was typed of it starts. A prefix may hold signs, as `#!` does.
function ____exports.starts(before)
    local word = vim.fn.matchstr(before, "\\k*$")
    return function(prefix)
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
end
--- The offers as a server would give them, with columns in bytes.
function ____exports.offeredItems(packaged)
    local before, line = ____exports.beforeCursor(), vim.fn.line(".") - 1
    local startOf = ____exports.starts(before)
    return __TS__ArrayMap(
        ____exports.offers(packaged),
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
                            character = startOf(prefix)
                        },
                        ["end"] = {line = line, character = #before}
                    },
                    newText = body
                }
            }
        end
    )
end
--- Whether a buffer's words may be offered in the current one. A secret would be one Tab from another file.
function ____exports.lendsWords(buffer)
    if buffer == 0 or buffer == vim.api.nvim_get_current_buf() then
        return true
    end
    return vim.api.nvim_buf_is_valid(buffer) and not isBig(buffer) and not isPrivate(vim.api.nvim_buf_get_name(buffer))
end
--- Whether what is before the cursor would have opened a menu, had the provider been loaded.
____exports.isMidWord = function() return vim.fn.mode() == "i" and vim.bo.modified and vim.fn.match(
    ____exports.beforeCursor(),
    "\\%(\\k\\|[.:]\\)$"
) >= 0 end
return ____exports
