-- Generated from modules/features/lazydev.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local use = ____api.use
____exports.default = defineModule({
    description = "Teaches the Lua server Neovim's API and the plugins that a file requires",
    optional = true,
    plugins = {lazydev = plugin("folke/lazydev.nvim", {
        reads = {},
        evidence = "pkg.lua: a required module is only looked up among plugins, and its one program is `git rev-parse`.",
        ft = "lua",
        cmd = "LazyDev",
        opts = {integrations = {lspconfig = false, cmp = false}}
    })},
    configs = {lazydev = function(_, opts)
        local off = vim.tbl_get(opts, "integrations", "lspconfig") == false
        setupPlugin("lazydev", opts)
        if off then
            relyOn(
                "lazydev: integrations",
                function()
                    use("lazydev.integrations").loaded.lspconfig = true
                    return true
                end
            )
        end
    end},
    actions = {completion = {}}
})
return ____exports
