-- Generated from src/base/limits.ts. Do not edit.
local ____exports = {}
--- How deeply the tables in `Ice` may nest.
____exports.MAX_DEPTH = 32
local MIB = 1024 * 1024
--- The sizes and depths up to which Floe reads each kind of file. docs/troubleshooting.md states them.
____exports.LIMITS = {
    lua = {bytes = 4 * MIB},
    project = {bytes = MIB},
    lock = {bytes = MIB, depth = 8, entries = 2000},
    choices = {bytes = MIB, depth = 8},
    stored = {bytes = 32 * MIB, depth = 32},
    snippets = {
        bytes = 4 * MIB,
        depth = 16,
        allBytes = 8 * MIB,
        entries = 50000,
        bodyBytes = 64 * 1024,
        placeholders = 32
    },
    problems = 20
}
--- After so many failed statements, the rest of a Lua file is given up.
____exports.MOST_FAILURES = 500
return ____exports
