-- Generated from modules/features/completion/quiet.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local texts = ____api.texts
local ____offers = require("floe.modules.features.completion.offers")
local beforeCursor = ____offers.beforeCursor
local offers = ____offers.offers
--- What is more than a word in prose: a path, a link, a tag, a citation or a command.
local MARKED = {
    "^%p?[.~]*/",
    "^%p?[@\\<#:]",
    "%[%[",
    "%]%(",
    "\\%a"
}
local function kindsAt(row, column)
    if vim.b.ts_highlight ~= true then
        return __TS__ArrayMap(
            vim.fn.synstack(row + 1, column + 1),
            function(____, id) return string.lower(vim.fn.synIDattr(id, "name")) end
        )
    end
    local ____opt_0 = vim.treesitter.get_parser(0)
    if ____opt_0 ~= nil then
        ____opt_0:parse({row, row + 1})
    end
    return __TS__ArrayMap(
        vim.treesitter.get_captures_at_pos(0, row, column),
        function(____, ____bindingPattern0)
            local capture
            capture = ____bindingPattern0.capture
            return capture
        end
    )
end
local function isProse(before, row, column)
    local ____opt_2 = plan().allModules.completion
    local ____temp_4 = ____opt_2 and ____opt_2.module.settings or ({})
    local prose = ____temp_4.prose
    if prose == nil then
        prose = {}
    end
    local function isAt(...)
        local patterns = {...}
        return column > 0 and __TS__ArraySome(
            kindsAt(row, column - 1),
            function(____, kind) return texts.matchesAny(kind, patterns) end
        )
    end
    if __TS__ArrayIncludes(prose, vim.bo.filetype) then
        return not isAt("^markup%.raw%.block", "codeblock")
    end
    return __TS__ArrayIncludes(prose, "comment") and not texts.matches(before, "[%s*/-]@%a") and isAt("comment", "^string%.documentation")
end
--- One of the user's own, by its first three characters or more.
local function startsSnippet(token)
    return token ~= "" and __TS__ArraySome(
        offers(false),
        function(____, ____bindingPattern0)
            local prefix
            prefix = ____bindingPattern0.prefix
            return prefix == token or #token > 2 and vim.startswith(prefix, token)
        end
    )
end
--- `typed` is a character that is about to be inserted.
function ____exports.isQuiet(typed)
    if typed == nil then
        typed = ""
    end
    if not vim.startswith(
        vim.fn.mode(),
        "i"
    ) then
        return false
    end
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    local before = beforeCursor() .. typed
    local token = texts.capture(
        string.sub(before, -200),
        "%S*$"
    ) or ""
    local isNumber = texts.matchesAny(
        " " .. texts.mapWide(
            token,
            function() return "a" end
        ),
        {"[%s%p]%f[%w_]%d[%w_]*$", "[^%w_.]%d[%d_]*%.$"}
    )
    if isNumber then
        return not __TS__StringIncludes(token, "./")
    end
    return not texts.matchesAny(token, MARKED) and isProse(before, line - 1, column) and not startsSnippet(token)
end
--- The same, for a plugin. A spec or a set-up of the user's has its menu open as they have it.
function ____exports.keepsQuiet(plugin)
    local ____temp_5 = plan().allPlugins[plugin] or ({})
    local shipped = ____temp_5.shipped
    local theirs = ____temp_5.theirs
    return shipped == true and theirs ~= true and ____exports.isQuiet()
end
return ____exports
