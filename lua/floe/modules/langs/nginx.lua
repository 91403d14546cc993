-- Generated from modules/langs/nginx.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "nginx", filetypes = {"nginx"}, parsers = {"nginx"}, lsp = {["nginx-language-server"] = {
    server = "nginx_language_server",
    cmd = {"nginx-language-server"},
    roots = {"nginx.conf"},
    replaceable = true,
    reads = {},
    evidence = "parser/nginxconf.py: it parses the text with crossplane, and starts no program."
}}})
return ____exports
