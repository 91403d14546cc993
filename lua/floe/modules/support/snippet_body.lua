-- Generated from modules/support/snippet_body.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local function date(format)
    return function() return os.date(format) end
end
local function name(modifiers)
    return function() return vim.fn.expand("%" .. modifiers) end
end
local VARIABLES = {
    CURRENT_YEAR = date("%Y"),
    CURRENT_YEAR_SHORT = date("%y"),
    CURRENT_MONTH = date("%m"),
    CURRENT_MONTH_NAME = date("%B"),
    CURRENT_MONTH_NAME_SHORT = date("%b"),
    CURRENT_DATE = date("%d"),
    CURRENT_DAY_NAME = date("%A"),
    CURRENT_DAY_NAME_SHORT = date("%a"),
    CURRENT_HOUR = date("%H"),
    CURRENT_MINUTE = date("%M"),
    CURRENT_SECOND = date("%S"),
    CURRENT_SECONDS_UNIX = function() return tostring(os.time()) end,
    TM_FILENAME = name(":t"),
    TM_FILENAME_BASE = name(":t:r"),
    TM_DIRECTORY = name(":p:h"),
    TM_FILEPATH = name(":p"),
    RELATIVE_FILEPATH = name(":."),
    TM_LINE_NUMBER = function() return tostring(vim.fn.line(".")) end,
    TM_LINE_INDEX = function() return tostring(vim.fn.line(".") - 1) end,
    TM_CURRENT_LINE = function() return vim.api.nvim_get_current_line() end,
    TM_CURRENT_WORD = function() return "" end,
    TM_SELECTED_TEXT = function() return "" end,
    WORKSPACE_FOLDER = function() return vim.fn.getcwd() end,
    WORKSPACE_NAME = function() return vim.fs.basename(vim.fn.getcwd()) end,
    LINE_COMMENT = function() return vim.trim((string.match(vim.bo.commentstring, "^(.-)%%s")) or "") end,
    CLIPBOARD = function() return vim.fn.getreg(vim.fn.has("clipboard") == 1 and "+" or "\"") end
}
local function escaped(text)
    return (string.gsub(text, "[\\$}]", "\\%0"))
end
--- `list` is `1|a,b`. Neovim takes no empty choice, and wants more characters escaped than VS Code does.
local function choice(list, nested)
    local id, text = string.match(list, "^(%d+)|(.*)")
    if text == nil then
        text = ""
    end
    local values = __TS__ArrayFilter(
        vim.split((string.gsub(text, "\\?.", {[","] = "\0", ["\\,"] = ",", ["\\|"] = "|", ["\\\\"] = "\\"})), "\0", {plain = true}),
        function(____, value) return value ~= "" end
    )
    if nested then
        return escaped(values[1] or "")
    end
    local safe = __TS__ArrayMap(
        values,
        function(____, value) return (string.gsub(value, "[\\$},|]", "\\%0")) end
    )
    return #safe == 0 and ("${" .. tostring(id)) .. "}" or ((("${" .. tostring(id)) .. "|") .. table.concat(safe, ",")) .. "|}"
end
function ____exports.hasTransform(body)
    return (string.find((string.gsub(body, "\\.", "")), "%${[%w_]+/")) ~= nil
end
--- A placeholder inside another becomes its text.
function ____exports.translate(body)
    local take, field, sequence, piece, filled, at
    function take(pattern)
        local ____, last, found = string.find(body, "^" .. pattern, at)
        if last ~= nil then
            at = last + 1
        end
        return found
    end
    function field(id, fallback, nested)
        if (string.find(id, "^%d")) == nil then
            local ____opt_0 = VARIABLES[id]
            local value = ____opt_0 and ____opt_0()
            if value ~= nil then
                return value == "" and fallback or escaped(value)
            end
            return fallback ~= "" and fallback or (nested and id or ("${" .. id) .. "}")
        end
        if nested then
            return fallback
        end
        if fallback == "" or filled[id] ~= nil then
            return ("${" .. id) .. "}"
        end
        filled[id] = true
        return ((("${" .. id) .. ":") .. fallback) .. "}"
    end
    function sequence(inside, nested)
        local text = ""
        while at <= #body and not (inside and take("(})") ~= nil) do
            text = text .. piece(nested)
        end
        return text
    end
    function piece(nested)
        local bare = take("%$(%d+)") or take("%$([%a_][%w_]*)") or take("%${([%w_]+)}")
        if bare ~= nil then
            return field(bare, "", nested)
        end
        local stop = take("%${(%d+):")
        if stop ~= nil then
            return field(
                stop,
                sequence(true, true),
                nested
            )
        end
        local variable = take("%${([%a_][%w_]*):")
        if variable ~= nil then
            return field(
                variable,
                sequence(true, nested),
                nested
            )
        end
        local list = take("%${(%d+|.-)|}")
        if list ~= nil then
            return choice(list, nested)
        end
        return escaped(take("\\([\\$}])") or take("([^\\$}]+)") or take("(.)") or "")
    end
    filled = {}
    at = 1
    return sequence(false, false)
end
return ____exports
