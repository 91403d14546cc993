-- Generated from modules/langs/cucumber.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Cucumber", filetypes = {"cucumber"}, lsp = {["cucumber-language-server"] = {
    server = "cucumber_language_server",
    cmd = {"cucumber-language-server", "--stdio"},
    reads = {},
    evidence = "dist/cjs/src parses step definitions as text, and starts no program.",
    replaceable = true
}}})
return ____exports
