-- Generated from src/apply/keys/records.ts. Do not edit.
local ____exports = {}
local ____key_names = require("floe.model.key_names")
local keyId = ____key_names.keyId
--- By buffer (0 for global), then by mode and key.
____exports.placed = {}
____exports.stock = {}
--- Neovim's two ways to read a mapping spell its keys differently, as `|` and `<Bar>`, so this has the keys themselves.
function ____exports.markOf(____bindingPattern0)
    local desc
    local rhs
    local lhsraw
    local callback
    callback = ____bindingPattern0.callback
    lhsraw = ____bindingPattern0.lhsraw
    rhs = ____bindingPattern0.rhs
    if rhs == nil then
        rhs = ""
    end
    desc = ____bindingPattern0.desc
    if desc == nil then
        desc = ""
    end
    if callback ~= nil or lhsraw == nil then
        return callback
    end
    return (((lhsraw .. " ") .. vim.keycode((string.gsub(rhs, "<[Ss][Ii][Dd]>", "<SNR>")))) .. " ") .. desc
end
--- Notes Neovim's own mappings before the user's files run. Any other that turns up is the user's.
function ____exports.rememberStockKeys()
    for ____, mode in ipairs({"", "!"}) do
        for ____, mapping in ipairs(vim.api.nvim_get_keymap(mode)) do
            ____exports.stock[____exports.markOf(mapping) or ""] = true
        end
    end
end
function ____exports.current(key)
    local abbreviation = #key.mode == 2
    return vim.fn.maparg(
        key.lhs,
        string.sub(key.mode, 1, 1),
        abbreviation,
        true
    )
end
--- Whether the mapping that a key has here is the one that Floe set for it.
function ____exports.isPlaced(key, buffer)
    local ____opt_0 = ____exports.placed[buffer]
    local record = ____opt_0 and ____opt_0[(key.mode .. " ") .. key.id]
    return (record and record.key) == key and record.mark == ____exports.markOf(____exports.current(key))
end
--- Whose a mapping is, as far as its mark tells.
function ____exports.ownerOf(mapping, mode)
    local mark = ____exports.markOf(mapping) or ""
    local records = ____exports.placed[mapping.buffer == 1 and vim.api.nvim_get_current_buf() or 0]
    local ____opt_4 = records and records[(mode .. " ") .. keyId(mapping.lhs or "")]
    return (____opt_4 and ____opt_4.mark) == mark and "Floe" or (____exports.stock[mark] ~= nil and "Neovim" or nil)
end
--- Whether someone other than Floe or Neovim has mapped the key. A user's own buffer-local key need not yield to a global one.
function ____exports.takenByUser(key, buffer)
    if key.ofSpec and key.user and not Ice.protect_keys then
        return false
    end
    local mapping = ____exports.current(key)
    local mark = ____exports.markOf(mapping)
    if mark == nil or ____exports.stock[mark] ~= nil then
        return false
    end
    if mapping.buffer == 1 and buffer == 0 then
        return false
    end
    if mapping.buffer ~= 1 and buffer ~= 0 and key.user then
        return false
    end
    local ____opt_10 = ____exports.placed[mapping.buffer == 1 and buffer or 0]
    local ____opt_8 = ____opt_10 and ____opt_10[(key.mode .. " ") .. key.id]
    return (____opt_8 and ____opt_8.mark) ~= mark
end
return ____exports
