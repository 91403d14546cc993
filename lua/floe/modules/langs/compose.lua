-- Generated from modules/langs/compose.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local addFiletypes = ____api.addFiletypes
local defineLanguage = ____api.defineLanguage
local FILETYPE = "yaml.docker-compose"
____exports.default = defineLanguage({
    description = "Compose files",
    filetypes = {"yaml.docker-compose"},
    parsers = {"yaml"},
    lsp = {["docker-compose-language-service"] = {
        server = "docker_compose_language_service",
        cmd = {"docker-compose-langserver", "--stdio"},
        formatter = "prettier",
        reads = {},
        evidence = "dist/ opens no file, and starts no program.",
        replaceable = true
    }},
    setup = function() return addFiletypes({pattern = {["compose%.ya?ml"] = FILETYPE, ["compose%..*%.ya?ml"] = FILETYPE, ["docker%-compose.*%.ya?ml"] = FILETYPE}}) end
})
return ____exports
