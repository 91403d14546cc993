-- Generated from modules/langs/verilog.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Verilog and SystemVerilog",
    filetypes = {"verilog", "systemverilog"},
    parsers = {"systemverilog"},
    lsp = {verible = {
        cmd = {"verible-verilog-ls"},
        roots = {"verible.filelist"},
        formatter = "verible",
        reads = {"verible.filelist", ".rules.verible_lint"},
        evidence = "symbol-table-handler.cc, verilog-linter.cc: lists of sources and of rules, and it starts no program."
    }},
    linters = {"verilator"},
    tools = {verible = {bin = "verible-verilog-format", package = "verible", reads = {}, evidence = "verible/: the formatter takes its options as arguments, and nothing there starts a program."}, verilator = {package = false, reads = {}, evidence = "Verilator.cpp, V3File.cpp: only --build, --hierarchical and --pipe-filter start a program."}}
})
return ____exports
