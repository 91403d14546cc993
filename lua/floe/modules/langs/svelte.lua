-- Generated from modules/langs/svelte.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({description = "Svelte", filetypes = {"svelte"}, parsers = {"svelte", "css", "javascript", "typescript"}, lsp = {["svelte-language-server"] = {server = "svelte", cmd = {"svelteserver", "--stdio"}, roots = {"package.json"}}}})
return ____exports
