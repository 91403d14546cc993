-- Generated from modules/langs/r.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "R",
    filetypes = {"r"},
    parsers = {"r"},
    lsp = {["r-languageserver"] = {
        server = "r_language_server",
        cmd = {"R", "--no-echo", "-e", "languageserver::run()"},
        roots = {"DESCRIPTION"},
        formatter = "air",
        package = false,
        runs = true,
        evidence = "diagnostics.R runs lintr's defaults, some of which evaluate the file. R itself runs .Rprofile and .RData."
    }},
    tools = {air = {reads = {"air.toml", ".air.toml"}, evidence = "toml.rs and discovery.rs: its config is data, and it starts no program."}},
    tasks = {run = {"Rscript"}}
})
return ____exports
