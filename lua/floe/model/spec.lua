-- Generated from src/model/spec.ts. Do not edit.
local ____exports = {}
return ____exports
