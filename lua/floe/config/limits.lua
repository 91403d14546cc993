-- Generated from src/config/limits.ts. Do not edit.
local ____exports = {}
--- How deeply the tables in `Ice` may nest.
____exports.MAX_DEPTH = 32
return ____exports
