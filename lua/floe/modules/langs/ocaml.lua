-- Generated from modules/langs/ocaml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "OCaml",
    filetypes = {"ocaml"},
    parsers = {"ocaml"},
    lsp = {["ocaml-lsp"] = {
        server = "ocamllsp",
        cmd = {"ocamllsp"},
        roots = {"dune-project", "dune-workspace"},
        formatter = "ocamlformat",
        runs = {"dune-project", "dune-workspace", "**/dune", "**/.merlin"},
        evidence = "merlin_config.ml: it takes its flags from dune or .merlin, and these name preprocessors."
    }},
    tools = {ocamlformat = {reads = {".ocamlformat-ignore", ".ocamlformat-enable", ".ocp-indent"}, runs = {{file = ".ocamlformat", has = {"debug", "%f[%w]g%f[%W]"}}}, evidence = "Translation_unit.ml: only with `debug`, or `g`, does it start a shell, and gives it the file's name."}}
})
return ____exports
