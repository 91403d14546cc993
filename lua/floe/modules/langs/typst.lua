-- Generated from modules/langs/typst.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Typst", filetypes = {"typst"}, parsers = {"typst"}, lsp = {tinymist = {cmd = {"tinymist"}, roots = {"typst.toml"}, formatter = "typstyle"}}})
return ____exports
