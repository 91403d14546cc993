-- Generated from modules/langs/swift.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
--- `*.*` is the options of any rule. The other patterns are rules that are given a plain value.
local LINTS = "*_rules included excluded reporter swiftlint_version warning_threshold indentation strict lenient baseline\n  allow_zero_lintable_files *.* *_length *_count *_complexity *_name *_whitespace *_tuple *_operator force_* empty_*\n  trailing_* unused_* redundant_* implicit* explicit_* legacy_* private_* prefer_* todo colon comma mark"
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
            "**/compile_flags.txt"
        },
        reads = {".swift-format"},
        evidence = "DetermineBuildServer.swift: it runs a package's manifest, a build server, or a compiler with given flags."
    }},
    linters = {"swiftlint"},
    tools = {swiftformat = {reads = {".swift-version"}, runs = {{file = ".swiftformat", has = {"{[^fy]", "%-%-config"}}}, evidence = "GitFileInfo.swift: for {author} or {created} in a header, it gives bash a git command with the file's name."}, swiftlint = {asked_by = {".swiftlint.yml"}, runs = {{file = ".swiftlint.yml", harmless = LINTS}}, evidence = "Configuration+Parsing.swift: no key names code, but some write files or fetch other configs."}},
    tasks = {run = {"swift"}}
})
return ____exports
