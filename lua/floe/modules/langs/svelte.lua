-- Generated from modules/langs/svelte.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Svelte",
    filetypes = {"svelte"},
    parsers = {"svelte", "css", "javascript", "typescript"},
    lsp = {["svelte-language-server"] = {
        server = "svelte",
        cmd = {"svelteserver", "--stdio"},
        roots = {"package.json"},
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(
                ____array_0,
                "**/svelte.config.*",
                "**/vite.config.*",
                unpack(require("floe.modules.langs.typescript.web_code").prettierInServer(true))
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        safe = {init_options = {isTrusted = false}},
        reads = {"tsconfig.json", "jsconfig.json"},
        evidence = "dist/src/server.js: isTrusted turns off configLoader.js and the project's packages."
    }}
})
return ____exports
