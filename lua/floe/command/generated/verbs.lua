-- Generated from src/command/generated/verbs.ts. Do not edit.
local ____exports = {}
____exports.verbs = {
    "bisect",
    "bundle",
    "check",
    "compile",
    "disable",
    "doctor",
    "enable",
    "generations",
    "import",
    "init",
    "modules",
    "plugins",
    "profile",
    "reload",
    "rename",
    "report",
    "review",
    "rollback",
    "run",
    "sync",
    "task",
    "theme",
    "trust",
    "try",
    "update",
    "why"
}
return ____exports
