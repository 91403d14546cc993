-- Generated from modules/langs/elixir.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- What any task of mix runs. Erlang looks for modules in the working directory.
local MIX = {"mix.exs", "config/config.exs", "*.beam"}
local ____defineLanguage_8 = defineLanguage
local ____temp_4 = {"elixir", "eelixir", "heex"}
local ____temp_5 = {"elixir", "eex", "heex"}
local ____temp_6 = {["elixir-ls"] = {
    peers = "expert lexical nextls",
    server = "elixirls",
    rivals = "elixir-tools.nvim",
    cmd = {"elixir-ls"},
    roots = {"mix.exs"},
    formatter = "mix",
    runs = true,
    evidence = "Not shown: a way to keep it from compiling the project, which runs its macros."
}}
local ____temp_7 = {elixir = {"credo"}}
local ____array_0 = __TS__SparseArrayNew(unpack(MIX))
__TS__SparseArrayPush(____array_0, ".formatter.exs")
local ____temp_3 = {
    package = false,
    runs = {__TS__SparseArraySpread(____array_0)},
    evidence = "mix/tasks/format.ex and loadconfig.ex: its configs are Elixir, and are evaluated without a project too."
}
local ____temp_2 = {".credo.exs", "config/.credo.exs"}
local ____array_1 = __TS__SparseArrayNew(unpack(MIX))
__TS__SparseArrayPush(____array_1, ".credo.exs", "config/.credo.exs")
____exports.default = ____defineLanguage_8({
    description = "Elixir",
    filetypes = ____temp_4,
    parsers = ____temp_5,
    lsp = ____temp_6,
    linters = ____temp_7,
    tools = {
        mix = ____temp_3,
        credo = {
            asked_by = ____temp_2,
            bin = "mix",
            package = false,
            runs = {__TS__SparseArraySpread(____array_1)},
            evidence = "config_file.ex: its config is Elixir, and is evaluated."
        }
    },
    tasks = {run = {"elixir"}}
})
return ____exports
