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
        reads = {"composer.json"},
        runs = {"bin/console", "**/craft", "bootstrap.php", "vendor"},
        evidence = "ConfigurationManager.ts and phpUtils: it runs the project's console, Craft's bootstrap and the autoloader.",
        replaceable = true
    }},
    linters = {"twig-cs-fixer"},
    tools = {["twig-cs-fixer"] = {asked_by = {".twig-cs-fixer*.php"}, runs = {".twig-cs-fixer*.php"}, evidence = "ConfigResolver.php: its config is PHP, in the working directory."}}
})
return ____exports
