-- Generated from src/model/plan.ts. Do not edit.
local ____exports = {}
return ____exports
