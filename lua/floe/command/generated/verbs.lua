-- Generated from src/command/generated/verbs.ts. Do not edit.
local ____exports = {}
____exports.verbs = {
    "bisect",
    "bundle",
    "check",
    "compile",
    "doctor",
    "generations",
    "init",
    "modules",
    "plugins",
    "profile",
    "reload",
    "rollback",
    "run",
    "sync",
    "theme",
    "trust",
    "try",
    "update",
    "why"
}
return ____exports
