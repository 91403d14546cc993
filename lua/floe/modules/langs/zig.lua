-- Generated from modules/langs/zig.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Zig",
    filetypes = {"zig"},
    parsers = {"zig"},
    lsp = {zls = {
        cmd = {"zls"},
        roots = {"zls.json", "build.zig"},
        formatter = "zigfmt",
        runs = {"**/build.zig", "zls.json"},
        evidence = "DocumentStore.zig: it runs build.zig, and reads zls.build.json only beside one."
    }},
    debuggers = {"gdb"},
    tools = {zigfmt = {bin = "zig", package = false, reads = {}, evidence = "src/fmt.zig: it reads only its input."}},
    tasks = {run = {"zig", "run"}}
})
return ____exports
