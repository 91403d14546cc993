-- Generated from modules/langs/markdown.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Markdown",
    filetypes = {"markdown"},
    parsers = {"markdown", "markdown_inline"},
    lsp = {marksman = {cmd = {"marksman", "server"}, roots = {".marksman.toml"}, formatter = "prettier"}},
    linters = {"markdownlint"}
})
return ____exports
