-- Generated from modules/langs/groovy.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Groovy",
    filetypes = {"groovy"},
    parsers = {"groovy"},
    lsp = {["groovy-language-server"] = {
        server = "groovyls",
        cmd = {"groovy-language-server"},
        roots = {"Jenkinsfile"},
        formatter = "npm-groovy-lint",
        runs = true
    }},
    linters = {"npm-groovy-lint"},
    tools = {["npm-groovy-lint"] = {runs = true}}
})
return ____exports
