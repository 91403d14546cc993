-- Generated from src/lifecycle/update/generation.ts. Do not edit.
local ____exports = {}
return ____exports
