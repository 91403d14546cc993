-- Generated from modules/langs/lean.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Lean 4", filetypes = {"lean"}, lsp = {lean = {
    server = "leanls",
    rivals = "lean.nvim",
    cmd = {"lake", "serve"},
    roots = {"lakefile.toml", "lakefile.lean", "lean-toolchain"},
    package = false,
    runs = true,
    evidence = "Not shown: a way to check a file without running its tactics and macros.",
    replaceable = true
}}, tasks = {run = {"lean", "--run"}}})
return ____exports
