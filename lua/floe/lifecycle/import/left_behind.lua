-- Generated from src/lifecycle/import/left_behind.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____pins = require("floe.install.pins")
local shippedPins = ____pins.shippedPins
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
local ____kind = require("floe.lifecycle.import.kind")
local codes = ____kind.codes
local lockOf = ____kind.lockOf
--- `usual` is for a config with no lock file. Floe stands in for `replaced`, whose keys must be named one by one.
function ____exports.nameLeftBehind(found, into, usual, replaced)
    local lock = lockOf(found)
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        codes(found),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2]
            return code
        end
    )))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(into.before)
    )
    local texts = {__TS__SparseArraySpread(____array_0)}
    local quoted = __TS__ArrayMap(
        __TS__ArrayFlatMap(
            texts,
            function(____, text) return vim.split(text, "[\"']") end
        ),
        function(____, each) return string.lower(each) end
    )
    local asked = __TS__ArrayMap(
        quoted,
        function(____, each) return bareName(capture(each, "^astrocommunity.*[./]([^./]+)$") or capture(each, "^%S+/(%S+)$") or "") end
    )
    local ____array_1 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        sortedKeys(shippedPins()),
        function(____, repo) return vim.fs.basename(repo) end
    )))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(vim.split(replaced, " "))
    )
    local kept = {__TS__SparseArraySpread(____array_1)}
    local left = __TS__ArrayFilter(
        (next(lock)) ~= nil and sortedKeys(lock) or vim.split(usual, " ", {trimempty = true}),
        function(____, name) return not __TS__ArrayIncludes(kept, name) and not __TS__ArrayIncludes(
            asked,
            bareName(name)
        ) end
    )
    if #left > 0 then
        local ____into_remarks_2 = into.remarks
        ____into_remarks_2[#____into_remarks_2 + 1] = ("No spec of yours names these plugins. Unless another brings them, they are gone with their keys: " .. table.concat(left, ", ")) .. "."
    end
end
return ____exports
