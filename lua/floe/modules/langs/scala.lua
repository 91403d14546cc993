-- Generated from modules/langs/scala.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- Whether scalafmt's config may ask for anything but a plain release. HOCON can include files and join quoted parts.
local function hasOddVersion(text)
    local bare = string.gsub(text .. "\n", "\"", "")
    local rest = string.gsub(bare, "version *[=:] *[%d.]+%-?R?C?%d*[ \r]*\n", "")
    return __TS__StringIncludes(rest, "version") or __TS__StringIncludes(text, "\\u") or (string.find(text, "include%f[%W]")) ~= nil
end
____exports.default = defineLanguage({
    description = "Scala",
    filetypes = {"scala"},
    parsers = {"scala"},
    lsp = {metals = {
        rivals = "nvim-metals",
        cmd = {"metals"},
        roots = {"build.sbt", "build.sc", "build.gradle", "pom.xml"},
        formatter = "scalafmt",
        package = false,
        runs = true,
        evidence = "Not shown: a way to keep it from the build tool, which runs the build and its macros."
    }},
    tools = {scalafmt = {package = false, runs = {{file = ".scalafmt.conf", has = hasOddVersion}}, evidence = "ScalafmtVersion.scala: it fetches and runs the release that `version` names, whose suffix may be any text."}}
})
return ____exports
