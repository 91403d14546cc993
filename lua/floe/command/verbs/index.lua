-- Generated from src/command/verbs/index.ts. Do not edit.
local ____exports = {}
____exports.verbs = {
    "check",
    "compile",
    "doctor",
    "generations",
    "init",
    "modules",
    "plugins",
    "profile",
    "rollback",
    "run",
    "sync",
    "theme",
    "try",
    "update"
}
return ____exports
