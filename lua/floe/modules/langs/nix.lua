-- Generated from modules/langs/nix.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Nix",
    filetypes = {"nix"},
    parsers = {"nix"},
    lsp = {["nil"] = {server = "nil_ls", cmd = {"nil"}, roots = {"flake.nix"}, formatter = "nixfmt"}},
    linters = {"statix"}
})
return ____exports
