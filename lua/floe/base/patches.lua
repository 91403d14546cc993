-- Generated from src/base/patches.ts. Do not edit.
local ____exports = {}
return ____exports
