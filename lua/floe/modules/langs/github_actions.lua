-- Generated from modules/langs/github_actions.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "GitHub workflows",
    filetypes = {"yaml"},
    lsp = {["gh-actions-language-server"] = {
        server = "gh_actions_ls",
        cmd = {"gh-actions-language-server", "--stdio"},
        asked_by = function(file) return (string.find(file, "/%.%a+/workflows/[^/]+$")) ~= nil end,
        only_if_asked = true,
        reads = {},
        evidence = "Its bundle starts no program, and asks the editor for the text of other workflows.",
        replaceable = true
    }},
    exports = {essentials = {["gh-actions-language-server"] = {init_options = {sessionToken = ""}}}}
})
return ____exports
