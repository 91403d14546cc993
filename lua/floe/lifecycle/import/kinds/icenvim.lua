-- Generated from src/lifecycle/import/kinds/icenvim.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
____exports.icenvim = {
    name = "IceNvim",
    recognises = function(____bindingPattern0)
        local lua
        lua = ____bindingPattern0.lua
        return __TS__ArraySome(
            {"init.lua", "lua/custom/init.lua"},
            function(____, file)
                local ____matches_2 = matches
                local ____opt_0 = lua[file]
                return ____matches_2(____opt_0 and ____opt_0.code or "", "%f[%w_]Ice%s*[.=]")
            end
        )
    end,
    only = "lua/custom",
    bring = function(_, into)
        local ____into_modules_3 = into.modules
        local ____temp_4 = #____into_modules_3 + 1
        ____into_modules_3[____temp_4] = "icenvim_keys"
        return nil
    end
}
return ____exports
