-- Generated from modules/langs/tailwind.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Tailwind CSS classes in markup and style sheets",
    filetypes = {
        "astro",
        "css",
        "eruby",
        "heex",
        "html",
        "htmldjango",
        "javascript",
        "javascriptreact",
        "php",
        "scss",
        "svelte",
        "typescript",
        "typescriptreact",
        "vue"
    },
    lsp = {["tailwindcss-language-server"] = {
        server = "tailwindcss",
        rivals = "tailwind-tools.nvim",
        cmd = {"tailwindcss-language-server", "--stdio"},
        roots = {"tailwind.config.js", "tailwind.config.ts", "package.json"},
        runs = function()
            local ____array_0 = __TS__SparseArrayNew(unpack(require("floe.modules.langs.typescript.web_code").PACKAGES))
            __TS__SparseArrayPush(
                ____array_0,
                "**/tailwind.*js",
                "**/tailwind.*ts",
                "**/postcss.config.*",
                {file = "**/*.*ss", has = {
                    "@plugin",
                    "@config",
                    "@import",
                    "@reference",
                    "@tailwind"
                }}
            )
            return {__TS__SparseArraySpread(____array_0)}
        end,
        evidence = "Its bundle evaluates configs and plugins, and loads the project's Tailwind for a sheet that uses it."
    }}
})
return ____exports
