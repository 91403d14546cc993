-- Generated from modules/langs/fortran.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Fortran",
    filetypes = {"fortran"},
    parsers = {"fortran"},
    lsp = {fortls = {cmd = {
        "fortls",
        "--notify_init",
        "--hover_signature",
        "--hover_language=fortran",
        "--use_signature_help"
    }, roots = {".fortls", ".fortlsrc"}, formatter = "fprettify"}},
    linters = {"fortitude"},
    debuggers = {"gdb"}
})
return ____exports
