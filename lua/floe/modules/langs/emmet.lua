-- Generated from modules/langs/emmet.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Emmet abbreviations in markup and style sheets", filetypes = {
    "astro",
    "css",
    "eruby",
    "html",
    "htmldjango",
    "javascriptreact",
    "less",
    "sass",
    "scss",
    "svelte",
    "typescriptreact",
    "vue"
}, lsp = {["emmet-ls"] = {
    peers = "emmet_language_server",
    server = "emmet_ls",
    cmd = {"emmet-ls", "--stdio"},
    reads = {},
    evidence = "out/server.js opens no file, and starts no program."
}}})
return ____exports
