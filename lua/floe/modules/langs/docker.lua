-- Generated from modules/langs/docker.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Dockerfile",
    filetypes = {"dockerfile"},
    parsers = {"dockerfile"},
    lsp = {["dockerfile-language-server"] = {server = "dockerls", cmd = {"docker-langserver", "--stdio"}, roots = {"Dockerfile"}}},
    linters = {"hadolint"}
})
return ____exports
