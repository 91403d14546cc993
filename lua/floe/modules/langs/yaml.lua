-- Generated from modules/langs/yaml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "YAML",
    filetypes = {"yaml"},
    parsers = {"yaml"},
    lsp = {["yaml-language-server"] = {server = "yamlls", cmd = {"yaml-language-server", "--stdio"}, formatter = "prettier"}},
    linters = {"yamllint"}
})
return ____exports
