-- Generated from src/model/key_names.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____table = require("floe.base.table")
local toList = ____table.toList
--- One spelling for each key sequence, with the leaders filled in: `<c-P>` and `<C-p>` are the same.
function ____exports.keyId(lhs)
    return vim.fn.keytrans(vim.api.nvim_replace_termcodes(lhs, true, true, true))
end
local COMBINED = {v = {"x", "s"}, [""] = {"n", "x", "s", "o"}, ["!"] = {"i", "c"}}
--- Single modes, so that `v` and `x` are seen to overlap. Raises on a mode that Neovim does not have.
function ____exports.singleModes(modes)
    if modes == nil or modes == "n" or modes == "i" then
        return {modes or "n"}
    end
    local singles = {}
    for ____, mode in ipairs(toList(modes)) do
        local valid = type(mode) == "string" and (string.find(mode, "^[nvxsoictl!]?a?$")) ~= nil
        if not valid then
            error(
                vim.inspect(mode) .. " is not a mode; several are written as a list, such as { \"n\", \"v\" }",
                0
            )
        end
        for ____, single in ipairs(COMBINED[mode] or ({mode})) do
            singles[#singles + 1] = single
        end
    end
    return singles
end
--- The shorter sequences that a key starts with, by its id.
function ____exports.prefixes(id)
    local found = {}
    do
        local length = 0
        while length < #id do
            if length > 0 then
                found[#found + 1] = string.sub(id, 1, length)
            end
            length = length + #((string.match(id, "^<[^<>]+>", length + 1)) or " ")
        end
    end
    return found
end
--- A test of whether a key starts with one of these, or one of these with it. Either way, the shorter has to wait.
function ____exports.crowdedBy(others)
    local whole, starts = {}, {}
    for ____, ____value in ipairs(others) do
        local mode = ____value.mode
        local id = ____value.id
        whole[mode .. id] = true
        for ____, start in ipairs(____exports.prefixes(id)) do
            starts[mode .. start] = true
        end
    end
    return function(____bindingPattern0)
        local id
        local mode
        mode = ____bindingPattern0.mode
        id = ____bindingPattern0.id
        return starts[mode .. id] ~= nil or __TS__ArraySome(
            ____exports.prefixes(id),
            function(____, start) return whole[mode .. start] ~= nil end
        )
    end
end
local TRIGGER = "which-key: which-key-trigger"
--- The description of the mapping on the bare leader. which-key takes over only a key whose description has its mark.
____exports.LEADER_GUARD = ("Says why a key is absent (" .. TRIGGER) .. ")"
--- Whether a mapping only waits for further keys, as Floe's on the leader and which-key's do.
function ____exports.isWaiting(mapping)
    return (string.find(mapping.desc or "", "which-key-trigger", 1, true)) ~= nil
end
--- Whether a move in `Ice.remap` would put a key for typing on the leader, which means that it is written backwards.
function ____exports.isBackwards(key, target)
    return key.yields == true and __TS__ArrayIncludes({"i", "c", "s"}, key.mode) and vim.startswith(
        ____exports.keyId(target),
        ____exports.keyId("<leader>")
    )
end
--- Doom Nvim's modules have groups of binds with no prefix, to give a mode or to add several at once.
function ____exports.isBareGroup(bind)
    local ____temp_0
    if type(bind) == "table" then
        ____temp_0 = bind
    else
        ____temp_0 = {}
    end
    local items = ____temp_0
    return #items > 0 and __TS__ArrayEvery(
        items,
        function(____, item) return type(item) == "table" end
    )
end
return ____exports
