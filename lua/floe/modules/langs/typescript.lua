-- Generated from modules/langs/typescript/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local ESLINT = {"eslint.config.*", ".eslintrc*", "node_modules/eslint", {file = "package.json", has = "eslintConfig"}}
____exports.default = defineLanguage({
    description = "TypeScript and JavaScript",
    filetypes = {"typescript", "typescriptreact", "javascript", "javascriptreact"},
    parsers = {"typescript", "tsx", "javascript"},
    lsp = {["typescript-language-server"] = {
        server = "ts_ls",
        cmd = {"typescript-language-server", "--stdio"},
        roots = {"tsconfig.json", "jsconfig.json", "package.json"},
        formatter = "prettier",
        runs = {"node_modules/typescript", ".yarn/sdks/typescript", ".vscode/pnpify/typescript"},
        safe = function(program) return require("floe.modules.langs.typescript.web_code").ownTypeScript(program) end
    }},
    linters = {"eslint_d"},
    debuggers = {"js-debug-adapter"},
    tools = {
        prettier = {
            runs = function() return require("floe.modules.langs.typescript.web_code").prettier() end,
            safe = {"--no-config"}
        },
        eslint_d = {runs = ESLINT},
        eslint = {runs = ESLINT},
        oxlint = {runs = {"oxlint.config.*", {file = ".oxlintrc*", has = {"jsPlugins", "extends"}}}},
        prettierd = {runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").prettier()))
            __TS__SparseArrayPush(____array_0, "node_modules/prettier")
            return {__TS__SparseArraySpread(____array_0)}
        end}
    }
})
return ____exports
