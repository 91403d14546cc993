-- Generated from modules/langs/lua.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local paths = ____api.paths
--- Adds the annotations of `Ice` to whatever library the user's own `setup` names.
local function addAnnotations(_params, config)
    local ____config_settings_0, ____Lua_1 = config.settings, "Lua"
    if ____config_settings_0[____Lua_1] == nil then
        ____config_settings_0[____Lua_1] = {}
    end
    local ____config_settings_Lua_3, ____workspace_4 = config.settings.Lua, "workspace"
    if ____config_settings_Lua_3[____workspace_4] == nil then
        ____config_settings_Lua_3[____workspace_4] = {}
    end
    local workspace = config.settings.Lua.workspace
    local ____vim_list_unique_7 = vim.list.unique
    local ____array_6 = __TS__SparseArrayNew(unpack(workspace.library or ({})))
    __TS__SparseArrayPush(
        ____array_6,
        paths().root .. "/lua/floe/annotations"
    )
    workspace.library = ____vim_list_unique_7({__TS__SparseArraySpread(____array_6)})
end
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
    exports = {essentials = {["lua-language-server"] = {settings = {}, before_init = addAnnotations}}}
})
return ____exports
