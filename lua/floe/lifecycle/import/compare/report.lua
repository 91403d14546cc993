-- Generated from src/lifecycle/import/compare/report.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____text = require("floe.base.text")
local count = ____text.count
local matches = ____text.matches
local ____bases = require("floe.foreign.lazyvim.bases")
local BASES = ____bases.BASES
local ____extra_bases = require("floe.foreign.lazyvim.extra_bases")
local EXTRA_BASES = ____extra_bases.EXTRA_BASES
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local ____kind = require("floe.lifecycle.import.kind")
local HABITS = ____kind.HABITS
local OLDER = ____kind.OLDER
local TAKEN = ____kind.TAKEN
local THEME = ____kind.THEME
local TITLES = {user = "Your own:", plugin = "From your distribution and plugins:", neovim = "Where Floe's default is not Neovim's:"}
local OWNERS = {"user", "plugin", "neovim"}
--- Whether a line of import's, `file:line: advice`, is about the same place or has the thing's name.
local function names(hand, row, kind)
    if hand == TAKEN then
        return row.kind == "key" and row.taker ~= nil and row.owner == "plugin"
    end
    if hand == HABITS then
        return row.kind == "option" and row.taker ~= nil and row.owner ~= "user"
    end
    if hand == THEME then
        return row.kind == "theme" and row.owner == "neovim"
    end
    if hand == OLDER then
        return row.owner ~= "user" and __TS__ObjectAssign({[kind] = true}, BASES, EXTRA_BASES)[row.plugin or kind] ~= nil
    end
    local file, line, advice = string.match(hand, "^(.-):(%d+): (.*)$")
    if advice == nil then
        advice = hand
    end
    local at, from = tonumber(line) or 0, row.line or -1
    if file ~= nil and file == row.file and (at >= from and at <= (row.last or from) or matches(advice, "^[%a ]* is not [cl]o")) then
        return true
    end
    local name = row.kind == "key" and (string.gsub(row.name, "^%S+ ", "")) or row.name
    local ____temp_0
    if row.kind == "key" then
        ____temp_0 = matches(name, "^[%a%p]$") or matches(name, "^[ai]%l$")
    else
        ____temp_0 = row.kind == "option" and #name < 8
    end
    local plain = ____temp_0
    local subjects = row.kind == "formatter" and name ~= "on save" and vim.split(row.old, ", ") or ({name})
    if row.kind == "theme" then
        subjects[#subjects + 1] = "theme"
    end
    if row.plugin ~= nil and row.plugin ~= kind and (row.owner ~= "user" or row.kind == "formatter") then
        subjects[#subjects + 1] = row.plugin
    end
    return __TS__ArraySome(
        vim.split(advice, "%s+"),
        function(____, token)
            local listed = (string.gsub(token, "[,;:.]$", ""))
            local bare = (string.gsub(listed, "^[\"'`](.+)[\"'`]$", "%1"))
            if plain and bare == token and bare == name then
                return false
            end
            if row.kind == "key" and matches(bare, "<") and keyId(bare) == keyId(name) then
                return true
            end
            return __TS__ArraySome(
                subjects,
                function(____, each) return bare == each or each == row.plugin and vim.endswith(bare, "/" .. each) end
            )
        end
    )
end
--- The user's own losses first. `kind` is the distribution's name, which import says too often to name anything by it.
function ____exports.ordered(rows, hands, kind)
    for ____, row in ipairs(rows) do
        local ____temp_1 = {
            __TS__ArraySome(
                hands,
                function(____, hand) return names(hand, row, kind) end
            ),
            nil
        }
        row.named = ____temp_1[1]
        row.last = ____temp_1[2]
    end
    return __TS__ArrayFlatMap(
        OWNERS,
        function(____, owner) return __TS__ArrayFilter(
            rows,
            function(____, row) return row.owner == owner end
        ) end
    )
end
function ____exports.describe(rows)
    if #rows == 0 then
        return {"No difference in options, keys, theme, servers or formatters."}
    end
    local lines = {}
    local owner
    for ____, row in ipairs(rows) do
        if row.owner ~= owner then
            __TS__ArrayPush(lines, "", TITLES[row.owner])
        end
        owner = row.owner
        local ____temp_2
        if row.file == nil then
            ____temp_2 = row.plugin
        else
            ____temp_2 = (row.file .. ":") .. tostring(row.line)
        end
        local source = ____temp_2
        local notes = (source == nil and "" or (" (" .. source) .. ")") .. (row.named and " [named by import]" or "")
        __TS__ArrayPush(lines, (string.gsub(((((((("  " .. row.kind) .. " ") .. row.name) .. ": was ") .. row.old) .. ", is ") .. row.new) .. notes, "%c", " ")), "      " .. row.fix)
    end
    local named = #__TS__ArrayFilter(
        rows,
        function(____, row) return row.named end
    )
    local total = ((count(#rows, "difference") .. "; import named ") .. tostring(named)) .. "."
    local ____array_3 = __TS__SparseArrayNew(unpack(lines))
    __TS__SparseArrayPush(____array_3, "", total .. " To bring one back, put the line under it in lua/custom/init.lua.")
    return {__TS__SparseArraySpread(____array_3)}
end
return ____exports
