-- Generated from modules/langs/fortran.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local FORTITUDE = "include check.files check.unsafe-fixes check.show-fixes check.output-format check.preview\n  check.target-std check.progress-bar check.ignore check.select check.*fixable check.extend-select check.file-extensions\n  check.*exclude check.respect-gitignore check.line-length check.ignore-comment-length check.*per-file-ignores\n  check.exit-unlabelled-loops check.shadowed-variables check.incorrect-keyword-case check.keyword-whitespace\n  check.strings check.portability check.invalid-tab check.inconsistent-dimensions check.line-too-long\n  check.use-statements check.complexity check.fix=false check.fix-only=false"
____exports.default = defineLanguage({
    description = "Fortran",
    filetypes = {"fortran"},
    parsers = {"fortran"},
    lsp = {fortls = {
        cmd = {
            "fortls",
            "--notify_init",
            "--hover_signature",
            "--hover_language=fortran",
            "--use_signature_help"
        },
        roots = {".fortls", ".fortlsrc"},
        formatter = "fprettify",
        runs = true,
        evidence = "parsers/internal/parser.py: it evaluates the #if lines of every preprocessed source as Python."
    }},
    linters = {"fortitude"},
    tools = {fprettify = {reads = {".fprettify.rc"}, evidence = "fprettify/__init__.py: the file sets style options only, and it starts no program."}, fortitude = {asked_by = {"fortitude.toml", ".fortitude.toml", {file = "fpm.toml", has = "extra%.fortitude"}}, runs = {{file = "fortitude.toml", harmless = FORTITUDE}, {file = ".fortitude.toml", harmless = FORTITUDE}, {file = "fpm.toml", within = "extra.fortitude", harmless = FORTITUDE}, {file = "pyproject.toml", within = "tool.fortitude", harmless = FORTITUDE}}, safe = {"--no-fix", "--no-fix-only"}, evidence = "options.rs: it starts no program, but fix and fix-only make a check rewrite the file."}},
    debuggers = {"gdb"}
})
return ____exports
