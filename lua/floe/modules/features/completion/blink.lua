-- Generated from modules/features/completion/blink/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local load = ____api.load
local plan = ____api.plan
local plugin = ____api.plugin
--- So many once a word is begun. Before that, as after a dot, people read down the whole list.
local function best(most)
    return function(____bindingPattern0)
        local bounds
        bounds = ____bindingPattern0.bounds
        return bounds.length == 0 and 200 or most
    end
end
--- Its parts of the role's module.
____exports.blink = function(wantsMatcher) return {
    plugins = {
        ["blink-cmp"] = plugin(
            "saghen/blink.cmp",
            {
                reads = {},
                evidence = "sources/: paths and buffers are read as text, and snippets only from your config and 'runtimepath'.",
                branch = "v1",
                main = "blink.cmp",
                lazy = true,
                opts = {
                    keymap = {preset = "none"},
                    cmdline = {enabled = false},
                    fuzzy = {implementation = "lua"},
                    completion = {
                        menu = {auto_show = function() return not require("floe.modules.features.completion.quiet").keepsQuiet("blink-cmp") end},
                        list = {selection = {auto_insert = false}},
                        documentation = {auto_show = true}
                    },
                    signature = {enabled = true},
                    sources = {
                        default = {"lsp", "path", "snippets", "buffer"},
                        providers = {
                            lsp = {max_items = best(50)},
                            buffer = {max_items = best(20)}
                        }
                    },
                    enabled = function() return vim.bo.buftype ~= "prompt" and vim.b.completion ~= false and not isBig() end
                }
            }
        ),
        snippets = plugin("rafamadriz/friendly-snippets", {reads = {}, evidence = "snippets/: JSON only, with no code for Neovim to load.", lazy = true})
    },
    configs = {["blink-cmp"] = function(_, opts) return require("floe.modules.features.completion.blink.setup").configure(
        opts,
        wantsMatcher()
    ) end},
    actions = {
        snippets = {
            plugins = "blink-cmp",
            action = function() return load("snippets", "plugin blink.cmp") end
        },
        sources = {
            plugins = "blink-cmp",
            action = function() return require("floe.modules.features.completion.blink.setup").join() end
        },
        lazydev = {
            plugins = {"blink-cmp", "lazydev"},
            action = function() return require("floe.modules.features.completion.blink.setup").joinLazydev() end
        }
    },
    exports = {
        prepare = function() return require("floe.modules.features.completion.blink.menu").prepare() end,
        perform = function(action) return require("floe.modules.features.completion.blink.menu").perform(action) end,
        hasChosen = function() return require("floe.modules.features.completion.blink.menu").hasChosen() end,
        close = function() return require("floe.modules.features.completion.blink.menu").close() end,
        isThere = function() return require("floe.modules.features.completion.blink.menu").isThere() end,
        isTheirs = function()
            local ____opt_0 = plan().allPlugins["blink-cmp"]
            return (____opt_0 and ____opt_0.theirs) == true and require("floe.modules.features.completion.blink.menu").isThere()
        end,
        completesCommands = function() return require("floe.modules.features.completion.blink.menu").completesCommands() end
    }
} end
return ____exports
