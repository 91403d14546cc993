-- Generated from src/base/told.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local paths = require("floe.base.paths")
local ____store = require("floe.base.store")
local readEntries = ____store.readEntries
local writeVersioned = ____store.writeVersioned
local FILE = paths.state .. "/hints.json"
local MOST = 1000
--- Stores subjects, and returns those that were not there.
function ____exports.add(subjects)
    local told = readEntries(FILE, 1, "told")
    local notes = vim.split((read(paths.state .. "/notes-told")) or "", " ")
    local fresh = __TS__ArrayFilter(
        subjects,
        function(____, subject) return not __TS__ArrayIncludes(told, subject) and not __TS__ArrayIncludes(notes, subject) end
    )
    if #fresh > 0 then
        local ____pcall_2 = pcall
        local ____writeVersioned_1 = writeVersioned
        local ____array_0 = __TS__SparseArrayNew(unpack(told))
        __TS__SparseArrayPush(
            ____array_0,
            unpack(fresh)
        )
        ____pcall_2(
            ____writeVersioned_1,
            FILE,
            1,
            {told = __TS__ArraySlice(
                {__TS__SparseArraySpread(____array_0)},
                -MOST
            )}
        )
    end
    return fresh
end
return ____exports
