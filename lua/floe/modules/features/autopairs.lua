-- Generated from modules/features/autopairs.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
____exports.default = defineModule({
    description = "Closes brackets and quotes as you type",
    plugins = {["nvim-autopairs"] = {
        [1] = "windwp/nvim-autopairs",
        event = "VeryLazy",
        opts = {enabled = function(buffer) return not isBig(buffer) end}
    }}
})
return ____exports
