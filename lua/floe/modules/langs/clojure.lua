-- Generated from modules/langs/clojure.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Clojure",
    filetypes = {"clojure"},
    parsers = {"clojure"},
    lsp = {["clojure-lsp"] = {server = "clojure_lsp", cmd = {"clojure-lsp"}, roots = {
        "project.clj",
        "deps.edn",
        "build.boot",
        "shadow-cljs.edn",
        "bb.edn"
    }, formatter = "cljfmt"}},
    linters = {"clj-kondo"}
})
return ____exports
