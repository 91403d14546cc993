-- Generated from modules/langs/assembly.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Assembly",
    filetypes = {"asm", "vmasm"},
    parsers = {"asm"},
    lsp = {["asm-lsp"] = {
        server = "asm_lsp",
        cmd = {"asm-lsp"},
        roots = {".asm-lsp.toml"},
        runs = {".asm-lsp.toml", "compile_commands.json", "build/compile_commands.json", "compile_flags.txt"},
        evidence = "lsp.rs: these name the compiler or its flags. Without them, gcc or clang is given only the saved file."
    }},
    debuggers = {"gdb"}
})
return ____exports
