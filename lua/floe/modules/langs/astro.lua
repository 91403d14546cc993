-- Generated from modules/langs/astro.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local function support()
    return require("floe.modules.support.astro")
end
local function findTypeScript(_, config)
    return support().giveTypeScript(config)
end
____exports.default = defineLanguage({
    description = "Astro",
    filetypes = {"astro"},
    parsers = {"astro", "css", "typescript"},
    lsp = {["astro-language-server"] = {server = "astro", cmd = {"astro-ls", "--stdio"}, roots = {"package.json", "tsconfig.json", "jsconfig.json"}}},
    exports = {essentials = {["astro-language-server"] = {init_options = {typescript = {}}, before_init = findTypeScript}}}
})
return ____exports
