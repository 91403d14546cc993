-- Generated from modules/langs/xml.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "XML", filetypes = {"xml", "xsd", "xslt", "svg"}, parsers = {"xml"}, lsp = {lemminx = {cmd = {"lemminx"}, reads = {}, evidence = "XMLExtensionsRegistry.java, XMLValidationSettings.java: extensions come from its own class path, and " .. "external entities are off. It fetches the schemas that a file names, and runs no stylesheet."}}})
return ____exports
