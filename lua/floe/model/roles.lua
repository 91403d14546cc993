-- Generated from src/model/roles/index.ts. Do not edit.
local ____exports = {}
return ____exports
