-- Generated from src/model/tasks.ts. Do not edit.
local ____exports = {}
return ____exports
