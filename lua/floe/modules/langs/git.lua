-- Generated from modules/langs/git.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "git's own files: commit messages, rebase lists, config, ignore and attributes",
    filetypes = {
        "gitcommit",
        "gitrebase",
        "gitconfig",
        "gitignore",
        "gitattributes"
    },
    parsers = {
        "gitcommit",
        "git_rebase",
        "git_config",
        "gitignore",
        "gitattributes"
    },
    linters = {gitcommit = {"gitlint"}},
    tools = {gitlint = {asked_by = {".gitlint"}, only_if_asked = true, runs = {{file = ".gitlint", has = "extra%-path"}}}}
})
return ____exports
