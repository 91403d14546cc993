-- Generated from modules/features/key_hints/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local isLoaded = ____api.isLoaded
local plugin = ____api.plugin
local whenClosed = ____api.whenClosed
____exports.default = defineModule({
    description = "Shows the keys that can follow a prefix",
    role = "key_hints",
    provider = "which-key",
    rivals = "mini.clue mini.nvim:clue vim-which-key",
    plugins = {["which-key"] = plugin("folke/which-key.nvim", {
        event = "VeryLazy",
        cmd = "WhichKey",
        opts = {delay = 300, icons = {mappings = false}, spec = {}},
        opts_extend = {"spec"},
        reads = {},
        evidence = "lua/: it starts no program, and the only file that it opens is its log."
    })},
    configs = {["which-key"] = function(_, opts) return require("floe.modules.features.key_hints.hints").setup(opts) end},
    binds = {
        bind("<leader>b", {}, "+buffer"),
        bind("<leader>o", {}, "+open"),
        bind("<leader>u", {}, "+ui")
    },
    autocmds = {
        autocmd(
            "User",
            function() return isLoaded("which-key") and require("floe.modules.features.key_hints.hints").addGroups() end,
            {pattern = "FloeReloaded"}
        ),
        autocmd(
            "BufEnter",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return isLoaded("which-key") and require("floe.modules.features.key_hints.trees").entered(buf)
            end
        ),
        whenClosed(function(buffer) return isLoaded("which-key") and require("floe.modules.features.key_hints.trees").forget(buffer) end)
    },
    actions = {
        groups = {
            plugins = "which-key",
            action = function() return require("floe.modules.features.key_hints.hints").addGroups() end
        },
        vims_keys = {
            plugins = "which-key",
            action = function() return require("floe.modules.features.key_hints.vims_keys").keepVimsKeys() end
        }
    }
})
return ____exports
