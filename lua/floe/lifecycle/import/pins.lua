-- Generated from src/lifecycle/import/pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____lock_file = require("floe.install.lock_file")
local lockText = ____lock_file.lockText
local ____pins = require("floe.install.pins")
local shippedPins = ____pins.shippedPins
--- `vim.pack` writes a branch or a tag in quotes, and a range without.
local function fromPack(____bindingPattern0)
    local plugins
    plugins = ____bindingPattern0.plugins
    local pins = {}
    for ____, ____value in ipairs(entries(plugins)) do
        local name = ____value[1]
        local pin = ____value[2]
        if isTable(pin) then
            pins[name] = {
                branch = capture(
                    tostring(pin.version),
                    "^'(.+)'$"
                ) or "main",
                commit = pin.rev
            }
        end
    end
    return pins
end
function ____exports.bringPins(folder, unpinned, into)
    for ____, from in ipairs(__TS__ArrayFilter(
        {"lazy-lock.json", "nvim-pack-lock.json"},
        function(____, name) return exists((folder .. "/") .. name) end
    )) do
        local given, failure = parseObject((folder .. "/") .. from, LIMITS.lock)
        if given == nil then
            given = {}
        end
        if failure then
            local ____into_hands_0 = into.hands
            ____into_hands_0[#____into_hands_0 + 1] = ((((from .. ":") .. tostring(failure.line or 1)) .. ": its pins are not copied (") .. failure.cause) .. ")"
        end
        local ____opt_1 = into.files["lazy-lock.json"]
        local earlier = ____opt_1 and ____opt_1.text
        local own = from == "lazy-lock.json" and given or fromPack(given)
        local all = __TS__ObjectAssign(
            {},
            vim.json.decode(earlier or "{}"),
            own
        )
        local ____array_3 = __TS__SparseArrayNew(unpack(sortedKeys(shippedPins())))
        __TS__SparseArrayPush(
            ____array_3,
            unpack(unpinned)
        )
        for ____, repo in ipairs({__TS__SparseArraySpread(____array_3)}) do
            all[vim.fs.basename(repo)] = nil
        end
        if (next(all)) ~= nil then
            into.files["lazy-lock.json"] = {
                from = from,
                text = lockText(all)
            }
        end
    end
end
return ____exports
