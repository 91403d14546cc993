-- Generated from src/lifecycle/import/kinds/pack.ts. Do not edit.
local ____exports = {}
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local ____plain = require("floe.lifecycle.import.kinds.plain")
local bringPackages = ____plain.bringPackages
____exports.pack = {
    name = "vim.pack",
    recognises = function(found) return anyCode(found, "vim%.pack%.add") end,
    bring = bringPackages
}
return ____exports
