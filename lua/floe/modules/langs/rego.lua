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
        reads = {".regal/config.yaml", ".regal.yaml", ".manifest"},
        evidence = "lsp/server.go, pkg/config: it evaluates the rules in there. Its config is data, and it starts no program.",
        replaceable = true
    }},
    tools = {opa_fmt = {bin = "opa", reads = {}, evidence = "cmd/fmt.go: it formats standard input, and evaluates nothing."}}
})
return ____exports
