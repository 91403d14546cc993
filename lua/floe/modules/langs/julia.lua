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
        runs = {"**/Project.toml", "**/Manifest*.toml", "**/Julia*.toml", "**/.JuliaFormatter.toml"},
        evidence = "requests/init.jl: it watches these in every folder. Not shown: that it lists symbols without loading packages."
    }},
    tasks = {run = {"julia"}}
})
return ____exports
