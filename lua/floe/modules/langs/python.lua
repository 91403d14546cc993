-- Generated from modules/langs/python.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local function configs(files, has)
    return __TS__ArrayMap(
        files,
        function(____, file) return {file = file, has = has} end
    )
end
____exports.default = defineLanguage({
    description = "Python",
    filetypes = {"python"},
    parsers = {"python"},
    lsp = {pyright = {cmd = {"pyright-langserver", "--stdio"}, roots = {"pyrightconfig.json", "pyproject.toml", "setup.py", "requirements.txt"}, formatter = "black"}},
    linters = {"ruff"},
    debuggers = {"debugpy"},
    tools = {
        debugpy = {bin = "debugpy-adapter", package = "debugpy"},
        ruff_format = {bin = "ruff"},
        ruff_fix = {bin = "ruff"},
        ruff_organize_imports = {bin = "ruff"},
        basedpyright = {runs = {".venv"}},
        flake8 = {runs = function() return configs({".flake8", "setup.cfg", "tox.ini"}, "local%-plugins") end},
        mypy = {runs = function() return configs({"*mypy.ini", "setup.cfg", "pyproject.toml"}, {"plugins", "python_executable"}) end},
        pylint = {runs = true},
        pylsp = {runs = true}
    }
})
return ____exports
