-- Generated from src/config/types.ts. Do not edit.
local ____exports = {}
return ____exports
