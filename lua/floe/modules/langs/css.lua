-- Generated from modules/langs/css.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "CSS, SCSS and Less",
    filetypes = {"css", "scss", "less"},
    parsers = {"css", "scss"},
    lsp = {["css-lsp"] = {
        server = "cssls",
        cmd = {"vscode-css-language-server", "--stdio"},
        roots = {"package.json"},
        formatter = "prettier",
        setup = {settings = {css = {validate = true}, scss = {validate = true}, less = {validate = true}}},
        reads = {},
        evidence = "node/cssServerMain.js and the files beside it load no module of a project, and start no program."
    }},
    linters = {"stylelint"},
    tools = {stylelint = {
        asked_by = {".stylelintrc*", "stylelint.config.*", ".config/stylelintrc.json", {file = "package.json", has = "\"stylelint\"%s*:%s*{"}},
        only_if_asked = true,
        reads = {".stylelintignore"},
        runs = function() return require("floe.modules.langs.typescript.web_code").stylelint() end,
        evidence = "lib/augmentConfig.mjs loads extends, plugins and processors; customSyntax and formatter name modules too."
    }}
})
return ____exports
