-- Generated from src/model/module.ts. Do not edit.
local ____exports = {}
return ____exports
