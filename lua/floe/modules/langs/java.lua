-- Generated from modules/langs/java/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local plugin = ____api.plugin
____exports.default = defineLanguage({
    description = "Java",
    filetypes = {"java"},
    parsers = {"java"},
    lsp = {jdtls = {
        peers = "java_language_server",
        rivals = "nvim-java",
        cmd = {"jdtls"},
        arguments = function(root) return require("floe.modules.langs.java.support").workspace(root) end,
        roots = {
            "settings.gradle",
            "settings.gradle.kts",
            "pom.xml",
            "build.gradle",
            "build.gradle.kts"
        },
        formatter = "google-java-format",
        runs = {
            "**/pom.xml",
            "**/*.gradle",
            "**/*.gradle.kts",
            "gradlew*",
            "mvnw*",
            "**/.project",
            "**/.factorypath",
            ".settings"
        },
        evidence = "managers/*Importer.java: it imports Maven, Gradle and Eclipse builds, and links .settings into any other."
    }},
    tools = {["google-java-format"] = {reads = {}, evidence = "Main.java: it reads no config, and starts no program."}},
    plugins = {jdtls = plugin("mfussenegger/nvim-jdtls", {main = "jdtls", ft = "java", reads = {}, evidence = "plugin/jdtls.lua: unasked, it only has a running server decompile a class file."})},
    tasks = {
        run = {"java"},
        test = function(context) return require("floe.modules.langs.java.support").test(context, true) end,
        test_file = function(context) return require("floe.modules.langs.java.support").test(context, false) end,
        switch = function(context) return require("floe.modules.langs.java.support").switchFile(context) end
    },
    exports = {essentials = {jdtls = function() return require("floe.modules.langs.java.support").essentials() end}}
})
return ____exports
