-- Generated from src/model/roles/picker.ts. Do not edit.
local ____exports = {}
return ____exports
