-- Generated from modules/features/picker/common/backend.ts. Do not edit.
local ____exports = {}
return ____exports
