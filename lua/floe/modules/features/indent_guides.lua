-- Generated from modules/features/indent_guides.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local setupPlugin = ____api.setupPlugin
local use = ____api.use
____exports.default = defineModule({
    description = "A thin line at each level of indentation",
    plugins = {["indent-blankline"] = {[1] = "lukas-reineke/indent-blankline.nvim", main = "ibl", event = "VeryLazy", opts = {indent = {char = "│"}, scope = {enabled = false}}}},
    configs = {["indent-blankline"] = function(_, opts)
        local hooks = use("ibl.hooks")
        hooks.register(
            hooks.type.ACTIVE,
            function(buffer) return not isBig(buffer) end
        )
        setupPlugin("ibl", opts)
    end}
})
return ____exports
