-- Generated from modules/features/lazy.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "lazy.nvim, the default plugin manager",
    plugins = {lazy = {
        [1] = "folke/lazy.nvim",
        lazy = true,
        enabled = function() return Ice.manager == "lazy" end
    }}
})
return ____exports
