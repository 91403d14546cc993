-- Generated from modules/langs/clojure.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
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
            {file = ".clj-kondo/config.edn", has = "hooks"}
        }
    }},
    linters = {"clj-kondo"},
    tools = {cljfmt = {runs = {".cljfmt.clj", "cljfmt.clj"}}, ["clj-kondo"] = {runs = {".clj-kondo"}}}
})
return ____exports
