-- Generated from modules/langs/python.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Python",
    filetypes = {"python"},
    parsers = {"python"},
    lsp = {pyright = {cmd = {"pyright-langserver", "--stdio"}, roots = {"pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"}, formatter = "black"}},
    linters = {"ruff"},
    debuggers = {"debugpy"},
    tools = {debugpy = {bin = "debugpy-adapter", package = "debugpy"}, ruff_format = {bin = "ruff"}, ruff_fix = {bin = "ruff"}, ruff_organize_imports = {bin = "ruff"}}
})
return ____exports
