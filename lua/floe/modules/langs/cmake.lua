-- Generated from modules/langs/cmake.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local NEOCMAKE = "command_case command_upcase line_max_words enable_external_cmake_lint=false format.args"
local GERSEMI = "cache color definitions disable_formatting extensions= indent line_length list_expansion quiet sort_order\n  unsafe warn_about_unknown_commands warnings_as_errors workers"
____exports.default = defineLanguage({
    description = "CMake",
    filetypes = {"cmake"},
    parsers = {"cmake"},
    lsp = {neocmakelsp = {
        server = "neocmake",
        cmd = {"neocmakelsp", "stdio"},
        roots = {".neocmake.toml", "CMakePresets.json"},
        formatter = "gersemi",
        runs = {{file = ".neocmake.toml", harmless = NEOCMAKE}, {file = ".neocmakelint.toml", harmless = NEOCMAKE}, "__cmake_systeminformation"},
        evidence = "src/formatting.rs runs format.program, and grammar.rs cmake-lint. findpackage.rs runs cmake\n        --system-information, which empties __cmake_systeminformation, also through a link."
    }},
    linters = {"cmakelint"},
    tools = {gersemi = {runs = {{file = ".gersemirc", format = "yaml", harmless = GERSEMI}}, evidence = "gersemi/extensions.py imports what extensions names; the rest of configuration.py is style and reporting."}, cmakelint = {asked_by = {".cmakelintrc"}, reads = {".cmakelintrc"}, evidence = "cmakelint/main.py: it reads the file as text, and starts no program."}}
})
return ____exports
