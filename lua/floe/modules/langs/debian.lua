-- Generated from modules/langs/debian.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Debian packaging", filetypes = {"debcontrol", "debcopyright", "debchangelog"}, lsp = {["debian-lsp"] = {cmd = {"debian-lsp"}, roots = {"debian"}, package = false, yields = true}}})
return ____exports
