-- Generated from modules/langs/erlang.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Erlang",
    filetypes = {"erlang"},
    parsers = {"erlang"},
    lsp = {elp = {cmd = {"elp", "server"}, roots = {"rebar.config", "erlang.mk"}, formatter = "erlfmt", runs = {"**/rebar.config*", ".elp.toml"}}},
    tools = {erlfmt = {package = false}}
})
return ____exports
