-- Generated from modules/langs/php.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- phpcs takes a file with the name of a rule for a ruleset. Debian's looks for its own code in the working directory.
local SHADOWS = {
    "PSR1",
    "PSR2",
    "Squiz",
    "PSR*.*.*",
    "Generic.*.*",
    "PEAR.*.*",
    "Squiz.*.*",
    "Zend.*.*",
    "PHP/CodeSniffer"
}
____exports.default = defineLanguage({
    description = "PHP",
    filetypes = {"php"},
    parsers = {"php"},
    lsp = {intelephense = {
        peers = "phpactor",
        cmd = {"intelephense", "--stdio"},
        roots = {"composer.json"},
        formatter = "php_cs_fixer",
        reads = {"intelephense.config.json", "composer.json"},
        evidence = "lib/intelephense.js: it keeps only known settings, none of which names a program, and runs no PHP."
    }},
    linters = {"phpcs"},
    tools = {
        php_cs_fixer = {bin = "php-cs-fixer", runs = {".php-cs-fixer*.php", ".php_cs", ".php_cs.dist"}, reads = {"composer.json"}, evidence = "ConfigurationResolver.php: its config is PHP, in the file's folder or the working one."},
        phpcs = {
            asked_by = {"phpcs.xml*", ".phpcs.xml*"},
            runs = function() return {
                "phpcs.xml*",
                ".phpcs.xml*",
                unpack(__TS__ArrayMap(
                    SHADOWS,
                    function(____, file) return {file = file, waits = true} end
                ))
            } end,
            safe = {"--standard=PSR12"},
            evidence = "Config.php: it looks for a ruleset, which can load PHP, unless it is given a standard."
        },
        phpstan = {runs = true, evidence = "Not shown: a way to keep it from the project's autoloader."},
        pint = {runs = {"pint.json"}, evidence = "ConfigurationJsonRepository.php: it can extend another file, name a cache, and turn on the project's Prettier."}
    },
    tasks = {run = {"php"}}
})
return ____exports
