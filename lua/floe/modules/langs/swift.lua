-- Generated from modules/langs/swift.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Swift",
    filetypes = {"swift"},
    parsers = {"swift"},
    lsp = {["sourcekit-lsp"] = {
        server = "sourcekit",
        cmd = {"sourcekit-lsp"},
        roots = {"Package.swift", "buildServer.json"},
        formatter = "swiftformat",
        package = false,
        runs = {
            "**/Package*.swift",
            "buildServer.json",
            ".bsp",
            ".sourcekit-lsp",
            "**/compile_commands.json",
            "compile_flags.txt"
        }
    }},
    linters = {"swiftlint"},
    tasks = {run = {"swift"}}
})
return ____exports
