-- Generated from modules/langs/ruby.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Ruby",
    filetypes = {"ruby", "eruby"},
    parsers = {"ruby", "embedded_template"},
    lsp = {["ruby-lsp"] = {server = "ruby_lsp", cmd = {"ruby-lsp"}, roots = {"Gemfile"}}},
    formatters = {ruby = {"rubocop"}},
    linters = {ruby = {"rubocop"}}
})
return ____exports
