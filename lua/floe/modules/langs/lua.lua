-- Generated from modules/langs/lua/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
____exports.default = defineLanguage({
    description = "Lua",
    optional = false,
    filetypes = {"lua"},
    parsers = {"lua"},
    lsp = {["lua-language-server"] = {
        server = "lua_ls",
        cmd = {"lua-language-server"},
        roots = {".luarc.json", ".luarc.jsonc", "stylua.toml", ".stylua.toml"},
        formatter = "stylua",
        setup = {settings = {Lua = {runtime = {version = "LuaJIT"}, diagnostics = {globals = {"vim", "Ice"}}}}},
        runs = {{file = ".luarc.json*", has = "[\".]plugin\""}}
    }},
    exports = {essentials = {["lua-language-server"] = function() return require("floe.modules.langs.lua.library").essentials() end}}
})
return ____exports
