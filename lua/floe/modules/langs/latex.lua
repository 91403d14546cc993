-- Generated from modules/langs/latex.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "LaTeX and BibTeX",
    filetypes = {"tex", "plaintex", "bib"},
    parsers = {"latex", "bibtex"},
    lsp = {texlab = {cmd = {"texlab"}, roots = {".latexmkrc", "latexmkrc", ".texlabroot", "Tectonic.toml"}, runs = {"**/.latexmkrc", "**/latexmkrc"}}},
    formatters = {tex = {"tex-fmt"}},
    linters = {tex = {"chktex"}},
    tools = {chktex = {package = false}}
})
return ____exports
