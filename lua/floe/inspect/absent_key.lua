-- Generated from src/inspect/absent_key.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____place = require("floe.apply.keys.place")
local feed = ____place.feed
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____key_names = require("floe.model.key_names")
local isWaiting = ____key_names.isWaiting
local keyId = ____key_names.keyId
local prefixes = ____key_names.prefixes
local ____why = require("floe.inspect.why")
local declaredKeys = ____why.declaredKeys
local offModule = ____why.offModule
local whyNotSet = ____why.whyNotSet
--- In milliseconds. Letters that come closer together than this are still part of what the user meant.
local PAUSE = 400
local MODES = {n = "Normal", x = "Visual", o = "Operator-pending", i = "Insert"}
local function mappedIds(mode)
    local ____array_0 = __TS__SparseArrayNew(unpack(vim.api.nvim_buf_get_keymap(0, mode)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(vim.api.nvim_get_keymap(mode))
    )
    local mappings = {__TS__SparseArraySpread(____array_0)}
    return __TS__ArrayMap(
        __TS__ArrayFilter(
            mappings,
            function(____, mapping) return not isWaiting(mapping) end
        ),
        function(____, ____bindingPattern0)
            local lhs
            lhs = ____bindingPattern0.lhs
            if lhs == nil then
                lhs = ""
            end
            return keyId(lhs)
        end
    )
end
--- The rest of a longer sequence, or the answer to a question that never came, would edit the text.
local function dropFollowing()
    local char = ""
    while (vim.wait(
        PAUSE,
        function()
            char = vim.fn.getcharstr(0)
            return char ~= ""
        end,
        10
    )) do
        if char == ":" or not (matches(char, "^[%w%p]$") or vim.fn.char2nr(char) > 160) then
            return vim.api.nvim_feedkeys(char, "im", false)
        end
    end
end
local function reasonFor(key, mode)
    local ____state_1 = state
    local plan = ____state_1.plan
    local named = ((key.lhs .. " (") .. tostring(key.options.desc)) .. ")"
    local module = offModule(plan, key)
    if module then
        local advice = module.module.enabled == nil and module.module.optional and "enable" or "why"
        return (((((module.name .. " is off, so ") .. key.lhs) .. " is absent. Try :Floe ") .. advice) .. " ") .. module.name
    end
    local obstacle = whyNotSet(plan, key)
    if obstacle ~= nil then
        return (named .. " is absent, as ") .. obstacle
    end
    if key.mode ~= mode then
        return ((named .. " is a key of ") .. (MODES[key.mode] or key.mode)) .. " mode"
    end
    local due = __TS__ArraySome(
        plan.servers,
        function(____, ____bindingPattern0)
            local filetypes
            local enabled
            enabled = ____bindingPattern0.enabled
            filetypes = ____bindingPattern0.filetypes
            if filetypes == nil then
                filetypes = {}
            end
            return enabled and __TS__ArrayIncludes(filetypes, vim.bo.filetype)
        end
    )
    if key.scope == "lsp" then
        return ((("No server here" .. (due and " yet" or "")) .. ", which ") .. named) .. " needs"
    end
    if key.scope ~= "global" then
        return (named .. " is only for the filetype ") .. string.sub(key.scope, 4)
    end
    return key.action and ((named .. " comes once ") .. table.concat(key.action.plugins, " and ")) .. " have loaded" or named .. " is not set"
end
local function explanation(id, mode, known)
    for ____, ____value in ipairs(entries(Ice.remap)) do
        local from = ____value[1]
        local to = ____value[2]
        if keyId(from) == id then
            return to == false and "Ice.remap removes " .. from or (("Ice.remap moves " .. from) .. " to ") .. to
        end
    end
    local same = __TS__ArrayFilter(
        known,
        function(____, key) return key.id == id end
    )
    local key = __TS__ArrayFind(
        same,
        function(____, each) return each.mode == mode end
    ) or same[1]
    return key and reasonFor(key, mode) or ("<leader>" .. string.sub(
        id,
        #keyId("<leader>") + 1
    )) .. " is no key"
end
function ____exports.afterLeader()
    local mode = vim.fn.mode() == "n" and "n" or "x"
    local id = keyId("<leader>")
    if vim.fn.getcharstr(1) == "" and id ~= "<Space>" and id ~= "\\" then
        return vim.api.nvim_feedkeys(
            tostring(vim.v.count > 0 and vim.v.count or "") .. vim.keycode(id),
            "in",
            false
        )
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(state.plan.keys))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(declaredKeys(state.plan))
    )
    local known = {__TS__SparseArraySpread(____array_2)}
    local mapped = mappedIds(mode)
    local ____array_3 = __TS__SparseArrayNew(unpack(mapped))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(__TS__ArrayMap(
            known,
            function(____, key) return key.id end
        ))
    )
    local starts = __TS__ArrayFlatMap(
        {__TS__SparseArraySpread(____array_3)},
        function(____, each) return prefixes(each) end
    )
    repeat
        do
            local typed, char = pcall(function() return vim.fn.getcharstr() end)
            if not typed or char == "" then
                return
            end
            id = id .. vim.fn.keytrans(char)
            if __TS__ArrayIncludes(mapped, id) then
                return feed(id, mode)
            end
        end
    until not __TS__ArrayIncludes(starts, id)
    dropFollowing()
    local text = explanation(id, mode, known)
    local line, room = "Floe: " .. text, vim.v.echospace
    if vim.api.nvim_strwidth(line) > room and vim.fn.getcmdwintype() == "" then
        return notice(text)
    end
    vim.schedule(function() return vim.api.nvim_echo(
        {{vim.fn.strcharpart(line, 0, room)}},
        true,
        {}
    ) end)
end
return ____exports
