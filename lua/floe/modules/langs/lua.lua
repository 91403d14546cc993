-- Generated from modules/langs/lua.ts. Do not edit.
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
        setup = {settings = {Lua = {runtime = {version = "LuaJIT"}, diagnostics = {globals = {"vim", "Ice"}}}}}
    }}
})
return ____exports
