-- Generated from modules/features/debug/dap.ts. Do not edit.
local ____exports = {}
return ____exports
