-- Generated from modules/langs/marko.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local addFiletypes = ____api.addFiletypes
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Marko",
    filetypes = {"marko"},
    lsp = {["marko-language-server"] = {
        server = "marko-js",
        cmd = {"marko-language-server", "--stdio"},
        roots = {"package.json"},
        runs = true,
        evidence = "dist/index.js compiles each file with the project's compiler, which finds a tag's transformers by name.",
        replaceable = true
    }},
    setup = function() return addFiletypes({extension = {marko = "marko"}}) end
})
return ____exports
