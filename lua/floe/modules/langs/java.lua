-- Generated from modules/langs/java.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Java", filetypes = {"java"}, parsers = {"java"}, lsp = {jdtls = {cmd = {"jdtls"}, roots = {
    "settings.gradle",
    "settings.gradle.kts",
    "pom.xml",
    "build.gradle",
    "build.gradle.kts"
}, formatter = "google-java-format", runs = {
    "**/pom.xml",
    "**/*.gradle",
    "**/*.gradle.kts",
    "gradlew*",
    "mvnw*",
    "**/.project",
    "**/.factorypath"
}}}})
return ____exports
