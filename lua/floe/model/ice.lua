-- Generated from src/model/ice.ts. Do not edit.
local ____exports = {}
return ____exports
