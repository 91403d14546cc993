-- Generated from src/module/types.ts. Do not edit.
local ____exports = {}
return ____exports
