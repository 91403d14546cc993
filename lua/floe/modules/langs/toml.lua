-- Generated from modules/langs/toml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "TOML", filetypes = {"toml"}, parsers = {"toml"}, lsp = {taplo = {cmd = {"taplo", "lsp", "stdio"}, roots = {".taplo.toml", "taplo.toml"}, formatter = "taplo"}}})
return ____exports
