-- Generated from modules/langs/kotlin.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Kotlin",
    filetypes = {"kotlin"},
    parsers = {"kotlin"},
    lsp = {["kotlin-language-server"] = {
        server = "kotlin_language_server",
        cmd = {"kotlin-language-server"},
        roots = {
            "settings.gradle",
            "settings.gradle.kts",
            "pom.xml",
            "build.gradle",
            "build.gradle.kts"
        },
        formatter = "ktlint",
        runs = {
            "**/pom.xml",
            "**/*.gradle",
            "**/*.gradle.kts",
            "gradlew*",
            "mvnw*",
            "**/kls-classpath*"
        }
    }},
    linters = {"ktlint"}
})
return ____exports
