-- Generated from modules/langs/lua/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local defineLanguage = ____api.defineLanguage
local HARMLESS = "$schema addonManager codeLens completion diagnostics doc editor files format hint hover IntelliSense\n  language nameStyle semantic signatureHelp spell telemetry type typeFormat window\n  runtime.builtin runtime.enableLuaJITExtensions runtime.fileEncoding=utf8|ansi|utf16le|utf16be runtime.nonstandardSymbol\n  runtime.path runtime.pathStrict runtime.special runtime.unicodeName runtime.version\n  workspace.checkThirdParty=false|Disable|true|Ask|ApplyInMemory workspace.dofileRoots workspace.ignoreDir\n  workspace.ignoreSubmodules workspace.library workspace.maxPreload workspace.preloadFileSize workspace.useGitIgnore"
____exports.default = defineLanguage({
    description = "Lua",
    optional = false,
    filetypes = {"lua"},
    parsers = {"lua"},
    lsp = {["lua-language-server"] = {
        peers = "emmylua_ls sumneko_lua",
        server = "lua_ls",
        cmd = {"lua-language-server"},
        roots = {".luarc.json", ".luarc.jsonc", "stylua.toml", ".stylua.toml"},
        formatter = "stylua",
        setup = {settings = {Lua = {runtime = {version = "LuaJIT"}, diagnostics = {globals = {"vim", "Ice"}}}}},
        reads = {".editorconfig", ".gitignore"},
        runs = function()
            local harmless = string.gsub(HARMLESS, "%S+", "%0 Lua.%0")
            return __TS__ArrayMap(
                {".luarc.json", ".luarc.jsonc"},
                function(____, file) return {file = file, harmless = harmless} end
            )
        end,
        evidence = "script/plugin.lua, library.lua: runtime.plugin and workspace.userThirdParty name code; runtime.meta, where to write."
    }},
    tools = {stylua = {reads = {"stylua.toml", ".stylua.toml", ".styluaignore", ".editorconfig"}, evidence = "src/cli/config.rs: style options only, and nothing in src starts a program."}},
    exports = {essentials = {["lua-language-server"] = function() return require("floe.modules.langs.lua.library").essentials() end}}
})
return ____exports
