-- Generated from modules/langs/rego.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Rego, the policy language of OPA",
    filetypes = {"rego"},
    parsers = {"rego"},
    lsp = {regal = {
        cmd = {"regal", "language-server"},
        roots = {".regal", ".manifest"},
        formatter = "opa_fmt",
        runs = {"**/.regal/rules"},
        yields = true
    }},
    tools = {opa_fmt = {bin = "opa"}}
})
return ____exports
