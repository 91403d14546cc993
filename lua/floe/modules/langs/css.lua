-- Generated from modules/langs/css.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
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
        setup = {settings = {css = {validate = true}, scss = {validate = true}, less = {validate = true}}}
    }},
    linters = {"stylelint"},
    tools = {stylelint = {
        asked_by = {".stylelintrc*", "stylelint.config.*", ".config/stylelintrc.json", {file = "package.json", has = "\"stylelint\"%s*:%s*{"}},
        only_if_asked = true,
        runs = function()
            local has = {
                "plugins",
                "extends",
                "customSyntax",
                "processors",
                "formatter",
                "%$import"
            }
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").COSMICONFIG))
            __TS__SparseArrayPush(
                ____array_0,
                "stylelint.config.*",
                ".stylelintrc.*js",
                ".stylelintrc.*ts",
                ".config/stylelintrc*",
                {file = ".stylelintrc*", has = has},
                {file = "package.json", has = "stylelint"}
            )
            return {__TS__SparseArraySpread(____array_0)}
        end
    }}
})
return ____exports
