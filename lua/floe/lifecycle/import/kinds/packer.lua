-- Generated from src/lifecycle/import/kinds/packer.ts. Do not edit.
local ____exports = {}
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local ____plain = require("floe.lifecycle.import.kinds.plain")
local bringPackages = ____plain.bringPackages
____exports.packer = {
    name = "packer",
    recognises = function(found) return anyCode(found, "require[%s(,]*[\"']packer[\"']") end,
    packages = true,
    bring = bringPackages
}
return ____exports
