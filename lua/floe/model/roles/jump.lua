-- Generated from src/model/roles/jump.ts. Do not edit.
local ____exports = {}
return ____exports
