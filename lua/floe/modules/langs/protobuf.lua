-- Generated from modules/langs/protobuf.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local HARMLESS = "version name deps modules build lint breaking"
____exports.default = defineLanguage({
    description = "Protocol Buffers",
    filetypes = {"proto"},
    parsers = {"proto"},
    lsp = {buf = {
        peers = "protols pbls bufls",
        server = "buf_ls",
        cmd = {"buf", "lsp", "serve", "--log-format=text"},
        roots = {"buf.yaml"},
        formatter = "buf",
        runs = {{file = "**/buf.yaml", harmless = HARMLESS}},
        reads = {"buf.lock", "buf.mod", "buf.work.yaml"},
        evidence = "buflsp/file.go: it lints with the programs that plugins and policies name. buf.mod cannot have those."
    }},
    linters = {"buf_lint"},
    tools = {buf = {reads = {"buf.yaml", "buf.work.yaml"}, evidence = "command/format: it runs no checks, so it starts none of their plugins."}, buf_lint = {
        asked_by = {{file = "buf.yaml", has = "lint:"}},
        bin = "buf",
        runs = {{file = "buf.yaml", harmless = HARMLESS}},
        reads = {"buf.lock", "buf.mod", "buf.work.yaml"},
        evidence = "bufconfig/buf_yaml_file.go: only plugins and policies name programs."
    }}
})
return ____exports
