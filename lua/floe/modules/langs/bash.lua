-- Generated from modules/langs/bash.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Bash and POSIX shell",
    filetypes = {"sh", "bash"},
    parsers = {"bash"},
    lsp = {["bash-language-server"] = {server = "bashls", cmd = {"bash-language-server", "start"}, formatter = "shfmt"}},
    linters = {"shellcheck"}
})
return ____exports
