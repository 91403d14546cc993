-- Generated from modules/langs/erb.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "HTML in ERB templates", filetypes = {"eruby"}, lsp = {["herb-language-server"] = {
    server = "herb_ls",
    cmd = {"herb-language-server", "--stdio"},
    roots = {"Gemfile"},
    runs = {"**/.herb", {file = ".herb.yml", has = "rewriter"}},
    yields = true
}}})
return ____exports
