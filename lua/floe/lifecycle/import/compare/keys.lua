-- Generated from src/lifecycle/import/compare/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
local ____snapshot = require("floe.lifecycle.import.compare.snapshot")
local literal = ____snapshot.literal
local specLine = ____snapshot.specLine
local FILLER = " the and for with from telescope toggle open show find search goto current next prev previous buffer "
local SYNONYMS = {
    explorer = "tree",
    nvimtree = "tree",
    neotree = "tree",
    save = "write",
    keymap = "key"
}
local function words(text)
    if text == nil then
        text = ""
    end
    local all = __TS__ArrayFilter(
        __TS__ArrayMap(
            __TS__ArrayMap(
                vim.split(
                    string.lower((string.gsub(text, "[%[%]]", ""))),
                    "%A+"
                ),
                function(____, each) return (string.gsub(each, "s$", "")) end
            ),
            function(____, each) return SYNONYMS[each] or each end
        ),
        function(____, each) return #each > 2 end
    )
    local telling = __TS__ArrayFilter(
        all,
        function(____, each) return not __TS__StringIncludes(FILLER, (" " .. each) .. " ") end
    )
    return #telling > 0 and telling or all
end
local function command(rhs)
    return (string.gsub(
        keyId((string.gsub(rhs, "<[Ss][Ii][Dd]>", "<SNR>"))),
        "^<Cmd>",
        ":"
    ))
end
--- Without what a move changes: a script's number, and paths into the config, which import rewrites.
local function essence(rhs)
    return (string.gsub((string.gsub(
        command(rhs),
        "<SNR>%d+_",
        "<SNR>"
    )), "[^<>'\"]*/%.config/[^<>'\"]*", ""))
end
--- Two functions cannot be compared, so this goes by their code, their description and who mapped them.
local function isSame(old, now)
    local own = old.file ~= nil
    if old.rhs ~= nil and now.rhs ~= nil then
        local same = essence(old.rhs) == essence(now.rhs)
        if own or same then
            return same
        end
    end
    if old.code ~= nil and old.code == now.code or old.call ~= nil and old.call == now.call then
        return true
    end
    if old.desc ~= nil and string.lower(old.desc) == string.lower(now.desc or "") then
        return true
    end
    if now.file ~= nil or now.carried == true then
        return not own or old.desc == nil or now.desc == nil
    end
    if not own and now.stock and matches(old.id, "^[%[%]][qQlLbd]$") then
        return true
    end
    if not own and not now.stock and (matches(old.mode, "[ics]") or old.plugin ~= nil and old.plugin == now.plugin) then
        return true
    end
    return not own and __TS__ArraySome(
        words(old.desc or old.rhs),
        function(____, each) return __TS__ArrayIncludes(
            words(now.desc),
            each
        ) end
    )
end
--- With the leaders as the user writes them.
local function spelt(key, ____bindingPattern0)
    local leaders
    leaders = ____bindingPattern0.leaders
    local id = (string.gsub(key, "<NL>", "<C-J>"))
    for ____, name in ipairs({"leader", "localleader"}) do
        local leader = keyId(leaders["map" .. name] or "")
        if id ~= leader and vim.startswith(id, leader) then
            return (("<" .. name) .. ">") .. string.sub(id, #leader + 1)
        end
    end
    return id
end
--- Whether the call that a line makes, if it makes one, is for other modes than this.
local function isForOthers(before, mode)
    local own = (mode == "x" or mode == "s") and ("[v" .. mode) .. "]" or mode
    if matches(before, "{%s*[\"'][^\"']+[\"']%s*,%s*$") and not matches(before, "{%s*[\"'][nvxsoict][\"']") then
        return true
    end
    return matches(before, "%(%s*{?%s*[\"'][nvxsoict][\"']") and not matches(before, ("[\"']" .. own) .. "[\"']")
end
--- A key that a plugin has mapped is the user's if one entry of their files has both it and what it does.
local function written(key, name, lines)
    local function quoted(part)
        return ("[\"']" .. vim.pesc(string.lower(part))) .. "[\"']"
    end
    local marks = __TS__ArrayFilter(
        {key.desc or "", key.rhs or ""},
        function(____, each) return each ~= "" end
    )
    for index, ____temp_1 in ipairs(lines) do
        local text
        local line
        local file
        file = ____temp_1.file
        line = ____temp_1.line
        text = ____temp_1.text
        do
            local at = string.find(
                string.lower(text),
                quoted(name)
            )
            if at == nil or isForOthers(
                string.sub(text, 1, at - 1),
                key.mode
            ) then
                goto __continue27
            end
            local near = __TS__ArrayMap(
                __TS__ArraySlice(lines, index - 1, index + 8),
                function(____, each) return each.text end
            )
            local rest = string.sub(
                string.lower(table.concat(near, "\n")),
                at
            )
            local ____matches_result_0
            if matches(
                rest,
                ("^" .. quoted(name)) .. "%s*%]"
            ) then
                ____matches_result_0 = capture(rest, "^[^\n]-%]%s*=%s*(%b{})") or capture(rest, "^[^\n]*")
            else
                ____matches_result_0 = capture("{" .. rest, "^%b{}") or rest
            end
            local entry = ____matches_result_0
            if matches(entry or "", "^{%s*desc%s*=%s*[\"'][^\"']*[\"']%s*,?%s*}$") then
                goto __continue27
            end
            if __TS__ArraySome(
                marks,
                function(____, mark) return matches(
                    entry or "",
                    quoted(mark)
                ) end
            ) then
                return {file = file, line = line}
            end
        end
        ::__continue27::
    end
    return nil
end
local function fixFor(key, name, modes, old, now)
    local spec = specLine(key.plugin, old, now)
    local rhs = key.call ~= nil and ("function() return " .. key.call) .. " end" or key.rhs
    if rhs == nil or matches(rhs, "<SNR>") or matches(rhs, "<[Ss][Ii][Dd]>") then
        if key.file ~= nil then
            return ((("-- Copy its function from " .. key.file) .. ":") .. tostring(key.line)) .. "."
        end
        return ("-- It is a function of " .. (key.plugin or "a plugin")) .. (spec == nil and "." or ", which Floe does not have.")
    end
    local options = __TS__ObjectAssign({}, key.options, {desc = key.desc})
    local ____literal_3 = literal
    local ____temp_2
    if #modes == 1 then
        ____temp_2 = modes[1]
    else
        ____temp_2 = modes
    end
    local row = {
        ____literal_3(____temp_2),
        literal(name),
        key.call ~= nil and rhs or literal(rhs)
    }
    if (next(options)) ~= nil then
        row[#row + 1] = literal(options)
    end
    local text = table.concat(row, ", ")
    local line = key.lsp and ((("Ice.lsp.keymap.mapLsp[" .. literal(name)) .. "] = { ") .. text) .. " }" or ("vim.keymap.set(" .. text) .. ")"
    return spec ~= nil and (key.call ~= nil or matches(
        command(rhs),
        "^:%u"
    ) or matches(rhs, "<Plug>") or matches(rhs, "require")) and ((line .. " -- It may need ") .. tostring(key.plugin)) .. ", which Floe does not have." or line
end
local function meaning(key)
    return key and (key.desc or key.rhs or key.call or "a function") or "nothing"
end
function ____exports.keyDifferences(old, now, lines)
    local groups = {}
    for ____, ____value in ipairs(entries(old.keys)) do
        local slot = ____value[1]
        local seen = ____value[2]
        do
            local other = now.keys[slot]
            if seen.stock or seen.file == nil and seen.rhs == "" then
                goto __continue39
            end
            if seen.id == keyId(now.leaders.mapleader or "") and matches(
                string.lower(seen.rhs or "x"),
                "^<?n?o?p?>?$"
            ) and not other then
                goto __continue39
            end
            if seen.file == nil and matches(seen.id, "^<ScrollWheel") and seen.options.expr then
                goto __continue39
            end
            if matches(seen.rhs or "", "which%-key[\"']%)%.show%([\"']") or __TS__ArrayIncludes(old.missing, seen.plugin or "") then
                goto __continue39
            end
            if seen.mode == "i" and matches(
                tostring(seen.rhs) .. tostring(other and other.rhs),
                "coc#pum#"
            ) and other ~= nil then
                goto __continue39
            end
            if seen.mode == "c" and matches(seen.plugin or "", "cmp$") then
                goto __continue39
            end
            if other and isSame(seen, other) and other.rhs == seen.rhs and other.desc == seen.desc then
                goto __continue39
            end
            local ____seen_7 = seen
            local ____temp_6
            if seen.file == nil then
                ____temp_6 = written(
                    seen,
                    spelt(seen.id, old),
                    lines
                )
            else
                ____temp_6 = nil
            end
            local key = __TS__ObjectAssign({}, ____seen_7, ____temp_6)
            if other and isSame(key, other) then
                goto __continue39
            end
            if key.mode == "s" and key.file == nil and old.keys["x " .. key.id] then
                goto __continue39
            end
            local ____groups_8, ____temp_9 = groups, (((((((key.id .. "\n") .. tostring(key.file)) .. "\n") .. meaning(key)) .. "\n") .. tostring(key.rhs)) .. "\n") .. meaning(other)
            if ____groups_8[____temp_9] == nil then
                ____groups_8[____temp_9] = {key = key, modes = {}, other = other}
            end
            local ____groups_index_modes_11 = groups[(((((((key.id .. "\n") .. tostring(key.file)) .. "\n") .. meaning(key)) .. "\n") .. tostring(key.rhs)) .. "\n") .. meaning(other)].modes
            ____groups_index_modes_11[#____groups_index_modes_11 + 1] = key.mode
        end
        ::__continue39::
    end
    return __TS__ArrayMap(
        entries(groups),
        function(____, ____bindingPattern0)
            local other
            local modes
            local key
            key = ____bindingPattern0[2].key
            modes = ____bindingPattern0[2].modes
            other = ____bindingPattern0[2].other
            local ____key_12 = key
            local file = ____key_12.file
            local line = ____key_12.line
            local last = ____key_12.last
            local plugin = ____key_12.plugin
            local name = spelt(key.id, old)
            local ____file_18 = file
            local ____line_19 = line
            local ____last_20 = last
            local ____plugin_21 = plugin
            local ____temp_17
            if (other and other.taker) == plugin then
                ____temp_17 = nil
            else
                ____temp_17 = other and other.taker
            end
            return __TS__ObjectAssign(
                {
                    file = ____file_18,
                    line = ____line_19,
                    last = ____last_20,
                    plugin = ____plugin_21,
                    taker = ____temp_17
                },
                {
                    kind = "key",
                    name = (table.concat(modes, ",") .. " ") .. name,
                    owner = file == nil and "plugin" or "user",
                    old = meaning(key),
                    new = meaning(other),
                    fix = fixFor(
                        key,
                        spelt(key.id, now) == name and name or key.id,
                        modes,
                        old,
                        now
                    )
                }
            )
        end
    )
end
return ____exports
