-- Generated from modules/langs/ocaml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "OCaml", filetypes = {"ocaml"}, parsers = {"ocaml"}, lsp = {["ocaml-lsp"] = {
    server = "ocamllsp",
    cmd = {"ocamllsp"},
    roots = {"dune-project", "dune-workspace"},
    formatter = "ocamlformat",
    runs = {"dune-project", "dune-workspace", "**/dune", "**/.merlin"}
}}})
return ____exports
