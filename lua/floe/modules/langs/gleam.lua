-- Generated from modules/langs/gleam.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Gleam",
    filetypes = {"gleam"},
    parsers = {"gleam"},
    lsp = {gleam = {
        cmd = {"gleam", "lsp"},
        roots = {"gleam.toml"},
        formatter = "gleam",
        package = false,
        runs = {"gleam.toml"},
        evidence = "project_compiler.rs: it builds the dependencies, with rebar3 or mix if they ask for that."
    }},
    tools = {gleam = {package = false, reads = {}, evidence = "compiler-cli/src/format.rs: it reads only its input."}}
})
return ____exports
