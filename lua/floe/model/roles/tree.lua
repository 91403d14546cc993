-- Generated from src/model/roles/tree.ts. Do not edit.
local ____exports = {}
return ____exports
