-- Generated from modules/langs/cpp.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "C, C++, Objective-C and CUDA",
    filetypes = {
        "c",
        "cpp",
        "objc",
        "objcpp",
        "cuda"
    },
    parsers = {"c", "cpp", "objc", "cuda"},
    lsp = {clangd = {cmd = {"clangd"}, roots = {".clangd", ".clang-format", "compile_commands.json", "compile_flags.txt"}, formatter = "clang-format"}},
    linters = {c = {"cppcheck"}, cpp = {"cppcheck"}},
    debuggers = {"gdb"},
    tools = {cppcheck = {package = false}, gdb = {package = false}}
})
return ____exports
