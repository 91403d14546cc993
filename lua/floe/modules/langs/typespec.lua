-- Generated from modules/langs/typespec.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "TypeSpec", filetypes = {"typespec"}, parsers = {"typespec"}, lsp = {["tsp-server"] = {
    server = "tsp_server",
    cmd = {"tsp-server", "--stdio"},
    roots = {"tspconfig.yaml"},
    runs = true,
    evidence = "dist/src/core/node-host.js loads the JavaScript that any file imports.",
    replaceable = true
}}})
return ____exports
