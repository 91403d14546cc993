-- Generated from modules/langs/erlang.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Erlang",
    filetypes = {"erlang"},
    parsers = {"erlang"},
    lsp = {elp = {
        peers = "erlangls",
        cmd = {"elp", "server"},
        roots = {"rebar.config", "erlang.mk"},
        formatter = "erlfmt",
        runs = true,
        evidence = "erlang_service_lint.erl: it calls any module that a file names as a parse transform. It also runs rebar3."
    }},
    tools = {erlfmt = {package = false, runs = {"*.beam", "*.boot"}, evidence = "erlfmt_cli.erl reads no config, but an escript takes modules and its boot file from the working directory."}}
})
return ____exports
