-- Generated from src/command/verbs/index.ts. Do not edit.
local ____exports = {}
____exports.verbs = {
    "check",
    "compile",
    "doctor",
    "init",
    "modules",
    "plugins",
    "profile",
    "run",
    "sync",
    "theme",
    "try"
}
return ____exports
