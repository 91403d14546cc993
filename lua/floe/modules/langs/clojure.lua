-- Generated from modules/langs/clojure.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- A macro can be marked for clj-kondo to run.
local function hasHook(text)
    return __TS__StringIncludes(text, "macroexpand-hook")
end
____exports.default = defineLanguage({
    description = "Clojure",
    filetypes = {"clojure"},
    parsers = {"clojure"},
    lsp = {["clojure-lsp"] = {
        server = "clojure_lsp",
        cmd = {"clojure-lsp"},
        roots = {
            "project.clj",
            "deps.edn",
            "build.boot",
            "shadow-cljs.edn",
            "bb.edn"
        },
        formatter = "cljfmt",
        runs = {
            "project.clj",
            "deps.edn",
            "build.boot",
            "shadow-cljs.edn",
            "bb.edn",
            "squint.edn",
            "build.gradle*",
            ".lsp/config.edn",
            ".clj-kondo",
            {file = "**/*.clj*", has = hasHook}
        },
        reads = {".cljfmt.edn"},
        evidence = "classpath.clj: it asks the build tool for the class path. It also has clj-kondo within it."
    }},
    linters = {"clj-kondo"},
    tools = {cljfmt = {runs = {".cljfmt.clj", "cljfmt.clj"}, reads = {".cljfmt.edn", "cljfmt.edn"}, evidence = "config.clj: a .clj goes to Clojure's reader, which can evaluate, and an .edn to the one for data."}, ["clj-kondo"] = {asked_by = {".clj-kondo/config.edn"}, runs = {".clj-kondo", {file = "*.clj*", has = hasHook}}, evidence = "impl/hooks.clj and analyzer.clj: it runs the hooks of its folder, and marked macros."}}
})
return ____exports
