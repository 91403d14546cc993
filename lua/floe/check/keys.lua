-- Generated from src/check/keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____key_names = require("floe.model.key_names")
local isBackwards = ____key_names.isBackwards
local isWaiting = ____key_names.isWaiting
local keyId = ____key_names.keyId
local prefixes = ____key_names.prefixes
local function moved(key)
    return key.lhs ~= key.original
end
local function named(key)
    return ((key.lhs .. " (") .. tostring(key.options.desc)) .. ")"
end
--- Where the user chose this key.
local function placeOf(ice, key)
    local ____moved_result_0
    if moved(key) then
        ____moved_result_0 = __TS__ArrayFind(
            sortedKeys(ice.remap),
            function(____, each) return keyId(each) == keyId(key.original) end
        )
    else
        ____moved_result_0 = nil
    end
    local from = ____moved_result_0
    return from == nil and key.path or ({"remap", from})
end
function ____exports.twoDefaults(ice, lost, kept)
    local both = ((("\"" .. tostring(kept.options.desc)) .. "\" and \"") .. tostring(lost.options.desc)) .. "\""
    local message = ((("two defaults are on " .. kept.lhs) .. ": ") .. both) .. "; give one another key, or false, in Ice.remap"
    return {
        message = message,
        path = placeOf(ice, kept)
    }
end
local function checkRemap(ice, plan, problems)
    local sources = sortedKeys(ice.remap)
    if #sources == 0 then
        return
    end
    local inPlan = {}
    for ____, key in ipairs(plan.keys) do
        if moved(key) then
            inPlan[keyId(key.original)] = true
        end
    end
    local unknown = __TS__ArrayFilter(
        sources,
        function(____, from) return not (inPlan[keyId(from)] ~= nil) end
    )
    local known = {}
    for ____, ____value in ipairs(#unknown > 0 and plan.declaredKeys() or ({})) do
        local id = ____value.id
        local lhs = ____value.lhs
        known[id] = lhs
    end
    for ____, from in ipairs(unknown) do
        do
            local to = ice.remap[from]
            local backwards = type(to) == "string" and __TS__ArraySome(
                plan.keys,
                function(____, key) return key.id == keyId(from) and isBackwards(key, to) end
            )
            if known[keyId(from)] ~= nil and not backwards then
                goto __continue15
            end
            local spellings = __TS__ArrayMap(
                entries(known),
                function(____, ____bindingPattern0)
                    local lhs
                    lhs = ____bindingPattern0[2]
                    return lhs
                end
            )
            local reversed = type(to) == "string" and known[keyId(to)] ~= nil and not __TS__ArraySome(
                plan.keys,
                function(____, key) return key.id == keyId(to) and key.yields and key.mode == "i" end
            )
            local advice = reversed and ((("; the default comes first: [\"" .. to) .. "\"] = \"") .. from) .. "\"" or require("floe.base.words").meant(require("floe.base.words").nearest(from, spellings))
            problems[#problems + 1] = {message = (("Ice.remap moves " .. from) .. ", which is no default key") .. advice, path = {"remap", from}}
        end
        ::__continue15::
    end
end
local KEY_NAMES = "leader localleader Space CR Enter Esc Tab BS Del Up Down Left Right Home End PageUp PageDown"
local MODIFIERS = {
    c = "C",
    ctrl = "C",
    control = "C",
    a = "A",
    alt = "A",
    meta = "M",
    s = "S",
    shift = "S",
    cmd = "D"
}
--- Neovim takes a `<name>` that it does not know as so many letters.
local function misspelt(lhs)
    for name in string.gmatch(lhs, "<(%a[^<>]+)>") do
        do
            if name == nil or vim.keycode(("<" .. name) .. ">") ~= ("<" .. name) .. ">" then
                goto __continue22
            end
            local modifier = MODIFIERS[string.lower(capture(name, "^(%a+)[-+].") or "")]
            local near = modifier ~= nil and (modifier .. "-") .. tostring(capture(name, "^%a+.(.+)")) or require("floe.base.words").nearest(
                name,
                vim.split(KEY_NAMES, " ")
            )
            if near ~= nil then
                return (("<" .. name) .. "> is not the name of a key") .. require("floe.base.words").meant(("<" .. near) .. ">")
            end
        end
        ::__continue22::
    end
    return nil
end
local WAITS = "and waits for 'timeoutlen' before it acts"
local MOVE = "choose another key, or move the default with Ice.remap"
local function checkHidden(ice, plan, problems)
    local function chosen(key)
        return key.user or moved(key)
    end
    local slots = {}
    for ____, key in ipairs(plan.keys) do
        local ____slots_1, ____temp_2 = slots, key.mode .. key.id
        if ____slots_1[____temp_2] == nil then
            ____slots_1[____temp_2] = {}
        end
        local ____slots_index_4 = slots[key.mode .. key.id]
        ____slots_index_4[#____slots_index_4 + 1] = key
    end
    local told = {}
    for ____, long in ipairs(plan.keys) do
        for ____, short in ipairs(__TS__ArrayFlatMap(
            prefixes(long.id),
            function(____, id) return slots[long.mode .. id] or ({}) end
        )) do
            do
                if not (chosen(short) or chosen(long)) or told[short.id] ~= nil then
                    goto __continue30
                end
                local apart = short.scope ~= long.scope and matches(short.scope, "^ft:") and matches(long.scope, "^ft:")
                local family = short.needs[1] ~= nil and short.needs[1] == long.needs[1] and not moved(short) and not moved(long)
                local together = short.path[1] == "modules" and short.path[2] == long.path[2] and long.path[1] == "modules"
                local specs = short.ofSpec and long.ofSpec
                if apart or family or short.user and long.user and (short.options.expr or together or specs) then
                    goto __continue30
                end
                told[short.id] = true
                local effect = short.options.nowait and "which cannot be typed" or WAITS
                local advice = short.user and long.user and "choose another key" or MOVE
                local message = (((((named(short) .. " hides the longer ") .. named(long)) .. ", ") .. effect) .. "; ") .. advice
                local path = placeOf(
                    ice,
                    chosen(short) and short or long
                )
                problems[#problems + 1] = {message = message, path = path, note = path[1] == "plugins" or path[1] == "modules" or nil}
            end
            ::__continue30::
        end
    end
end
local function isMapped(lhs, mode)
    local mapping = vim.fn.maparg(lhs, mode, false, true)
    return mapping.lhs ~= nil and not isWaiting(mapping)
end
--- Keys from `vim.keymap.set` are not in the plan. The text says where to look, and Neovim whether they are mapped.
local function checkMapped(plan, problems)
    for ____, ____value in ipairs(ran.sources) do
        local file = ____value.file
        local text = ____value.text
        do
            if not matches(text, "keymap%.set") then
                goto __continue38
            end
            local note = file ~= paths.custom .. "/init.lua" and not vim.endswith(file, "/.floe.lua") or nil
            for line, code in ipairs(vim.split(text, "\n")) do
                do
                    local lhs = capture(code, "^[%w%s_.]*%([^()]-[\"'}]%s*,%s*[\"']([^\"']+)[\"']%s*,")
                    if lhs == nil then
                        goto __continue40
                    end
                    local id = keyId(lhs)
                    local family = __TS__ArrayFilter(
                        plan.keys,
                        function(____, key) return vim.startswith(key.id, id) end
                    )
                    local long = __TS__ArrayFind(
                        family,
                        function(____, key) return not key.yields and __TS__ArrayIncludes(
                            prefixes(key.id),
                            id
                        ) and isMapped(lhs, key.mode) end
                    )
                    if not long or __TS__ArraySome(
                        family,
                        function(____, key) return key.id == id and key.mode == long.mode end
                    ) then
                        goto __continue40
                    end
                    problems[#problems + 1] = {
                        message = (((((lhs .. " hides the longer ") .. named(long)) .. ", ") .. WAITS) .. "; ") .. MOVE,
                        file = file,
                        line = line,
                        note = note
                    }
                end
                ::__continue40::
            end
        end
        ::__continue38::
    end
end
function ____exports.checkKeys(ice, plan, problems)
    checkRemap(ice, plan, problems)
    checkMapped(plan, problems)
    local chosen = __TS__ArrayFilter(
        plan.keys,
        function(____, key) return key.user or moved(key) end
    )
    for ____, key in ipairs(chosen) do
        local message = misspelt(key.lhs)
        if message ~= nil then
            problems[#problems + 1] = {
                message = message,
                path = placeOf(ice, key)
            }
        end
    end
    if #chosen > 0 then
        checkHidden(ice, plan, problems)
    end
end
return ____exports
