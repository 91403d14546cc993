-- Generated from modules/features/snippets/body.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local choice, VARIABLES, escaped, plainId
local ____api = require("floe.api")
local limits = ____api.limits
function choice(list, nested)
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
--- A placeholder inside another becomes its text. Raises past the limit of nesting.
function ____exports.translate(body, variables)
    if variables == nil then
        variables = VARIABLES
    end
    local take, mayStop, field, sequence, piece, filled, lastChoice, at, depth, ended
    function take(pattern)
        local ____, last, found = string.find(body, "^" .. pattern, at)
        if last ~= nil then
            at = last + 1
        end
        return found
    end
    function mayStop(id)
        if plainId(id) ~= "0" then
            return true
        end
        local first = not ended
        ended = true
        return first
    end
    function field(id, fallback, nested)
        if (string.find(id, "^%d")) == nil then
            local ____opt_1 = variables[id]
            local value = ____opt_1 and ____opt_1()
            if value ~= nil then
                return value == "" and fallback or escaped(value)
            end
            return fallback ~= "" and fallback or (nested and id or ("${" .. id) .. "}")
        end
        if nested or not mayStop(id) then
            return fallback
        end
        local stop = plainId(id)
        if fallback == "" or filled[stop] ~= nil then
            return ("${" .. stop) .. "}"
        end
        filled[stop] = true
        return ((("${" .. stop) .. ":") .. fallback) .. "}"
    end
    function sequence(inside, nested)
        local ____depth_3 = depth
        depth = ____depth_3 + 1
        if ____depth_3 > limits.snippets.placeholders then
            error("its placeholders nest too deeply", 0)
        end
        local pieces = {}
        while at <= #body and not (inside and take("(})") ~= nil) do
            pieces[#pieces + 1] = piece(nested)
        end
        depth = depth - 1
        return table.concat(pieces)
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
        local ____temp_4
        if at < lastChoice then
            ____temp_4 = take("%${(%d+|.-)|}")
        else
            ____temp_4 = nil
        end
        local list = ____temp_4
        if list ~= nil then
            return choice(
                list,
                nested or not mayStop((string.match(list, "^%d+")) or "")
            )
        end
        return escaped(take("\\([\\$}])") or take("([^\\$}]+)") or take("(.)") or "")
    end
    filled = {}
    lastChoice = #body - ((string.find(
        string.reverse(body),
        "}|",
        1,
        true
    )) or #body)
    at, depth, ended = 1, 0, false
    local text = sequence(false, false)
    return text == "" and "${0}" or text
end
local function date(format)
    return function() return os.date(format) end
end
local function name(modifiers)
    return function() return vim.fn.expand("%" .. modifiers) end
end
VARIABLES = {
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
escaped = function(text) return (string.gsub(text, "[\\$}]", "\\%0")) end
plainId = function(id) return (string.match(id, "^0*(%d+)$")) or id end
local function hasTransform(body)
    return (string.find((string.gsub(body, "\\.", "")), "%${[%w_]+/")) ~= nil
end
--- Why a body cannot be used, if it cannot.
function ____exports.fault(body)
    local ____limits_snippets_0 = limits.snippets
    local bodyBytes = ____limits_snippets_0.bodyBytes
    local placeholders = ____limits_snippets_0.placeholders
    if #body > bodyBytes then
        return ("is longer than the limit of " .. tostring(bodyBytes / 1024)) .. " KiB"
    end
    if hasTransform(body) then
        return "has a transform (${name/regex/format/}), which Neovim cannot expand"
    end
    local nests = select(
        2,
        string.gsub(body, "%${", "")
    ) > placeholders and not (pcall(____exports.translate, body, {}))
    return nests and "nests placeholders deeper than the limit of " .. tostring(placeholders) or nil
end
return ____exports
