-- Generated from src/model/roles/surround.ts. Do not edit.
local ____exports = {}
return ____exports
