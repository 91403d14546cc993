-- Generated from src/model/keys.ts. Do not edit.
local ____exports = {}
return ____exports
