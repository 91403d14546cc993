-- Generated from modules/langs/julia.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Julia",
    filetypes = {"julia"},
    parsers = {"julia"},
    lsp = {["julia-lsp"] = {
        server = "julials",
        cmd = {
            "julia",
            "--startup-file=no",
            "--history-file=no",
            "-e",
            "using LanguageServer; runserver()"
        },
        roots = {"Project.toml", "JuliaProject.toml"},
        package = false,
        runs = {"*Project.toml", "*Manifest*.toml"}
    }},
    tasks = {run = {"julia"}}
})
return ____exports
