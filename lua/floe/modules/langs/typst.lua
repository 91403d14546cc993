-- Generated from modules/langs/typst.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Typst",
    filetypes = {"typst"},
    parsers = {"typst"},
    lsp = {tinymist = {
        cmd = {"tinymist"},
        roots = {"typst.toml"},
        formatter = "typstyle",
        reads = {"typst.toml", "tinymist.lock"},
        evidence = "crates/tinymist: it typesets in its own process. Only an export, a preview or a trace starts a program."
    }},
    tools = {typstyle = {reads = {}, evidence = "crates/typstyle/src/fmt.rs: it has no config, and starts no program."}}
})
return ____exports
