-- Generated from modules/langs/tailwind.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Tailwind CSS classes in markup and style sheets", filetypes = {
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
}, lsp = {["tailwindcss-language-server"] = {server = "tailwindcss", cmd = {"tailwindcss-language-server", "--stdio"}, roots = {"tailwind.config.js", "tailwind.config.ts", "package.json"}}}})
return ____exports
