-- Generated from modules/langs/perl.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Perl",
    filetypes = {"perl"},
    parsers = {"perl"},
    lsp = {perlnavigator = {cmd = {"perlnavigator"}, formatter = "perltidy", runs = true}},
    linters = {"perlcritic"},
    tools = {perltidy = {package = false}, perlcritic = {package = false}},
    tasks = {run = {"perl"}}
})
return ____exports
