-- Generated from modules/langs/json.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "JSON", filetypes = {"json", "jsonc"}, parsers = {"json"}, lsp = {["json-lsp"] = {server = "jsonls", cmd = {"vscode-json-language-server", "--stdio"}, formatter = "prettier"}}})
return ____exports
