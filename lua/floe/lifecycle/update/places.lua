-- Generated from src/lifecycle/update/places.ts. Do not edit.
local ____exports = {}
local paths = require("floe.base.paths")
local folder = paths.data .. "/floe/update"
____exports.HISTORY = folder .. "/generations.json"
____exports.JOURNAL = folder .. "/journal.json"
____exports.RESCUE = folder .. "/rescue"
____exports.KEPT = folder .. "/kept"
____exports.TRIAL = folder .. "/trial"
return ____exports
