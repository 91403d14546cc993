-- Generated from modules/langs/html.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "HTML",
    filetypes = {"html"},
    parsers = {"html", "css", "javascript"},
    lsp = {["html-lsp"] = {server = "html", cmd = {"vscode-html-language-server", "--stdio"}, roots = {"package.json"}, formatter = "prettier"}},
    linters = {"htmlhint"}
})
return ____exports
