-- Generated from modules/langs/fsharp.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "F#", filetypes = {"fsharp"}, parsers = {"fsharp"}, lsp = {fsautocomplete = {
    cmd = {"fsautocomplete", "--adaptive-lsp-server-enabled"},
    roots = {"global.json"},
    formatter = "fantomas",
    setup = {init_options = {AutomaticWorkspaceInit = true}},
    runs = true
}}})
return ____exports
