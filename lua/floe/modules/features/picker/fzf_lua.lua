-- Generated from modules/features/picker/fzf_lua/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local plugin = ____api.plugin
local ____offer = require("floe.modules.features.picker.common.offer")
local offer = ____offer.offer
____exports.fzfLua = {
    description = "fzf-lua as the picker. It needs the program fzf",
    role = "picker",
    optional = true,
    serves = "fzf-lua",
    plugins = {["picker-fzf-lua"] = plugin("ibhagwan/fzf-lua", {reads = {".gitignore", ".ignore", ".rgignore", ".fdignore"}, evidence = "fzf.lua and libuv.lua run rg, fd, git and a second Neovim through sh. Floe gives that shell git's guard and a Lua path without the project. init.lua listens on a local socket only.", cmd = "FzfLua", opts = {}})},
    health = function() return require("floe.modules.features.picker.fzf_lua.program").health() end,
    exports = offer(
        "picker-fzf-lua",
        function() return require("floe.modules.features.picker.fzf_lua.open").backend end
    )
}
____exports.fzfLuaGuards = {
    plugins = "picker-fzf-lua",
    action = function() return require("floe.modules.features.picker.fzf_lua.guards").install() end
}
return ____exports
