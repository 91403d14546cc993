-- Generated from modules/langs/erb.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local HARMLESS = "engine files framework linter template_engine version formatter.enabled formatter.exclude\n  formatter.include formatter.indentWidth formatter.maxLineLength"
____exports.default = defineLanguage({description = "HTML in ERB templates", filetypes = {"eruby"}, lsp = {["herb-language-server"] = {
    server = "herb_ls",
    cmd = {"herb-language-server", "--stdio"},
    roots = {"Gemfile"},
    runs = {"**/.herb", {file = "**/.herb.yml", harmless = HARMLESS}},
    evidence = "dist/herb-language-server.js imports the rules in .herb, and a rewriter may load Tailwind's config.",
    replaceable = true
}}})
return ____exports
