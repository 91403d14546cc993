-- Generated from src/model/language.ts. Do not edit.
local ____exports = {}
return ____exports
