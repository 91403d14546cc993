-- Generated from modules/langs/elixir.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Elixir",
    filetypes = {"elixir", "eelixir", "heex"},
    parsers = {"elixir", "eex", "heex"},
    lsp = {["elixir-ls"] = {
        server = "elixirls",
        cmd = {"elixir-ls"},
        roots = {"mix.exs"},
        formatter = "mix",
        runs = true
    }},
    linters = {elixir = {"credo"}},
    tools = {mix = {package = false, runs = {"mix.exs", ".formatter.exs"}}, credo = {bin = "mix", package = false, runs = {"mix.exs", ".credo.exs", "config/.credo.exs"}}},
    tasks = {run = {"elixir"}}
})
return ____exports
