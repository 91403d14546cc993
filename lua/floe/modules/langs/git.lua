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
    tools = {gitlint = {asked_by = {".gitlint"}, only_if_asked = true, runs = {{file = ".gitlint", format = "ini", harmless = "general.verbosity general.ignore general.ignore-* general.contrib general.staged\n            general.fail-without-commits general.regex-style-search title-* body-m* body-is-missing author-* ignore-*\n            contrib-* t* b1 b5 b8 m1 i* ct* cc*"}}, evidence = "config.py: extra-path loads Python. target moves git elsewhere; debug and changed files run git diff."}}
})
return ____exports
