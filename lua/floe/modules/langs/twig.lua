-- Generated from modules/langs/twig.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Twig",
    filetypes = {"twig"},
    parsers = {"twig"},
    lsp = {["twiggy-language-server"] = {
        server = "twiggy_language_server",
        cmd = {"twiggy-language-server", "--stdio"},
        roots = {"composer.json"},
        formatter = "twig-cs-fixer",
        runs = {"bin/console", "craft", "vendor"},
        yields = true
    }},
    linters = {"twig-cs-fixer"},
    tools = {["twig-cs-fixer"] = {runs = {".twig-cs-fixer*.php"}}}
})
return ____exports
