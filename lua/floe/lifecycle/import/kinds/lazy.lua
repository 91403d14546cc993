-- Generated from src/lifecycle/import/kinds/lazy.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____snapshot = require("floe.lifecycle.import.compare.snapshot")
local BASE46 = ____snapshot.BASE46
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local codes = ____kind.codes
local ____lua_file = require("floe.lifecycle.import.lua_file")
local startsLazy = ____lua_file.startsLazy
local ____plain = require("floe.lifecycle.import.kinds.plain")
local bringPackages = ____plain.bringPackages
____exports.lazy = {
    name = "lazy.nvim",
    recognises = function(found) return __TS__ArraySome(
        codes(found),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2]
            return startsLazy(code)
        end
    ) end,
    bring = function(found, into)
        bringPackages(found, into)
        if anyCode(found, "/base46[\"']") and anyCode(found, "dofile[^\n]*base46") then
            local ____into_before_0 = into.before
            ____into_before_0[#____into_before_0 + 1] = ("vim.g.colors_name = \"" .. BASE46) .. "\" -- it draws the theme; delete this line to have Floe's"
        end
    end
}
--- A folder of specs, with nothing that would run them.
____exports.specs = {
    name = "lazy.nvim",
    recognises = function(____bindingPattern0)
        local files
        files = ____bindingPattern0.files
        return __TS__ArraySome(
            files,
            function(____, file) return vim.startswith(file, "lua/plugins/") end
        )
    end,
    loadsPlugins = true
}
return ____exports
