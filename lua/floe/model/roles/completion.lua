-- Generated from src/model/roles/completion.ts. Do not edit.
local ____exports = {}
return ____exports
