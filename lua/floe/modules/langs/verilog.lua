-- Generated from modules/langs/verilog.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Verilog and SystemVerilog",
    filetypes = {"verilog", "systemverilog"},
    parsers = {"systemverilog"},
    lsp = {verible = {cmd = {"verible-verilog-ls"}, roots = {"verible.filelist"}, formatter = "verible"}},
    linters = {"verilator"},
    tools = {verible = {bin = "verible-verilog-format", package = "verible"}, verilator = {package = false}}
})
return ____exports
