-- Generated from modules/langs/debian.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Debian packaging", filetypes = {"debcontrol", "debcopyright", "debchangelog"}, lsp = {["debian-lsp"] = {
    cmd = {"debian-lsp"},
    roots = {"debian"},
    package = false,
    replaceable = true,
    reads = {},
    evidence = "src/: it asks dpkg, apt-cache, dh_assistant and git ls-files fixed questions, and builds nothing."
}}, exports = {essentials = {["debian-lsp"] = {cmd_env = {GIT_CONFIG_COUNT = "1", GIT_CONFIG_KEY_0 = "core.fsmonitor", GIT_CONFIG_VALUE_0 = "false"}}}}})
return ____exports
