-- Generated from modules/langs/xml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "XML", filetypes = {"xml", "xsd", "xslt", "svg"}, parsers = {"xml"}, lsp = {lemminx = {cmd = {"lemminx"}}}})
return ____exports
