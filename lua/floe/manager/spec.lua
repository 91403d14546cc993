-- Generated from src/manager/spec.ts. Do not edit.
local ____exports = {}
return ____exports
