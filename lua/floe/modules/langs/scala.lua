-- Generated from modules/langs/scala.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Scala",
    filetypes = {"scala"},
    parsers = {"scala"},
    lsp = {metals = {
        cmd = {"metals"},
        roots = {"build.sbt", "build.sc", "build.gradle", "pom.xml"},
        formatter = "scalafmt",
        package = false,
        runs = true
    }},
    tools = {scalafmt = {package = false}}
})
return ____exports
