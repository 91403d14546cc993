-- Generated from src/module/plan.ts. Do not edit.
local ____exports = {}
return ____exports
