-- Generated from modules/langs/protobuf.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Protocol Buffers",
    filetypes = {"proto"},
    parsers = {"proto"},
    lsp = {buf = {
        server = "buf_ls",
        cmd = {"buf", "lsp", "serve", "--log-format=text"},
        roots = {"buf.yaml"},
        formatter = "buf",
        runs = {{file = "**/buf.yaml", has = {"plugins", "policies"}}}
    }},
    linters = {"buf_lint"},
    tools = {buf_lint = {bin = "buf", runs = {{file = "buf.yaml", has = {"plugins", "policies"}}}}}
})
return ____exports
