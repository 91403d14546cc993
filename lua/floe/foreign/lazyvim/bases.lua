-- Generated from src/foreign/lazyvim/bases.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local isTable = ____table.isTable
local toList = ____table.toList
local withFallback = ____table.withFallback
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____spec_values = require("floe.model.spec_values")
local pluginOpts = ____spec_values.pluginOpts
____exports.key = function(lhs, rhs, desc, mode) return {[1] = lhs, [2] = rhs, desc = desc, mode = mode} end
____exports.lua = function(code) return ("<Cmd>lua " .. code) .. "<CR>" end
--- Floe's own triggers will do.
____exports.IDLE = {lazy = true}
local LATE = {event = "VeryLazy"}
local function serverOptions(_, opts)
    local servers = __TS__ObjectAssign(
        {["*"] = {
            keys = {},
            capabilities = vim.empty_dict()
        }},
        opts.servers
    )
    local listed = state.plan.allPlugins["mason-lspconfig.nvim"]
    for ____, name in ipairs(toList(listed and listed.enabled and pluginOpts(listed).ensure_installed or nil)) do
        if servers[name] == nil then
            servers[name] = {}
        end
    end
    local function usual(name)
        return __TS__ArraySome(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local enabled
                local entry
                local key
                key = ____bindingPattern0.key
                entry = ____bindingPattern0.entry
                enabled = ____bindingPattern0.enabled
                return enabled and entry.replaces == nil and (entry.server or key) == (name == "vtsls" and "ts_ls" or name)
            end
        )
    end
    return __TS__ObjectAssign(
        {},
        opts,
        {
            servers = withFallback(
                servers,
                function(name)
                    local ____usual_result_3
                    if usual(name) then
                        local ____temp_2 = {}
                        servers[name] = ____temp_2
                        ____usual_result_3 = ____temp_2
                    else
                        ____usual_result_3 = nil
                    end
                    return ____usual_result_3
                end
            ),
            diagnostics = {severity_sort = true, virtual_text = {spacing = 4, source = "if_many", prefix = "●"}},
            inlay_hints = {exclude = {}},
            codelens = {},
            folds = {},
            format = {}
        }
    )
end
--- `compat` and `kind` are LazyVim's own, and blink refuses a source that only an extra had defined.
local function plainSources(____bindingPattern0)
    local sources
    sources = ____bindingPattern0.sources
    if not isTable(sources) then
        return
    end
    local ____sources_4, ____providers_5 = sources, "providers"
    if ____sources_4[____providers_5] == nil then
        ____sources_4[____providers_5] = {}
    end
    local providers = sources.providers
    local listed = isTable(sources.default) and sources.default or nil
    local ____opt_7 = state.plan.allPlugins["blink.compat"]
    for ____, name in ipairs(____opt_7 and ____opt_7.enabled and toList(sources.compat) or ({})) do
        providers[name] = __TS__ObjectAssign({name = name, module = "blink.compat.source"}, providers[name])
        addOnce(listed or ({}), name)
    end
    local own = {
        "lsp",
        "path",
        "snippets",
        "buffer",
        "cmdline",
        "omni"
    }
    for name, provider in pairs(providers) do
        provider.kind = nil
        if provider.module == nil and not __TS__ArrayIncludes(own, name) then
            providers[name] = nil
        end
    end
    sources.compat = nil
    if listed then
        sources.default = vim.list.unique(__TS__ArrayFilter(
            listed,
            function(____, name) return __TS__ArrayIncludes(own, name) or providers[name] ~= nil end
        ))
    end
end
local SNIPPETS = {luasnip = {"LuaSnip", "luasnip"}, mini_snippets = {"mini.snippets", "mini.snippets"}}
--- blink raises at each key if the plugin of its preset is not set up, which LazyVim may have seen to.
local function workingSnippets(____bindingPattern0)
    local snippets
    snippets = ____bindingPattern0.snippets
    if snippets == nil then
        snippets = {}
    end
    local plugin, module = unpack(SNIPPETS[snippets.preset or ""] or ({}), 1, 2)
    if plugin == nil then
        return
    end
    load(plugin, "plugin blink.cmp")
    local there, engine = pcall(use, module)
    if not there then
        snippets.preset = "default"
    elseif module == "mini.snippets" and _G.MiniSnippets == nil then
        engine.setup()
    end
end
local function persistence(call)
    return ____exports.lua("require(\"persistence\")." .. call)
end
____exports.BASES = {
    ["blink.cmp"] = {
        repo = "saghen/blink.cmp",
        spec = function()
            local ____temp_9
            if Ice.roles.completion == "nvim-cmp" then
                ____temp_9 = false
            else
                ____temp_9 = nil
            end
            return {event = "InsertEnter", enabled = ____temp_9, opts = {appearance = {}, snippets = {}, completion = {menu = {draw = {}}}, sources = {compat = {}, providers = {}}}, opts_extend = {"sources.default", "sources.compat"}}
        end,
        last = function(_, opts)
            workingSnippets(opts)
            return plainSources(opts)
        end
    },
    ["bufferline.nvim"] = {repo = "akinsho/bufferline.nvim", spec = LATE},
    catppuccin = {repo = "catppuccin/nvim", spec = {name = "catppuccin", lazy = true, main = "catppuccin", opts = {integrations = {}}}},
    ["conform.nvim"] = {repo = "stevearc/conform.nvim", spec = ____exports.IDLE},
    ["flash.nvim"] = {
        repo = "folke/flash.nvim",
        spec = __TS__ObjectAssign({}, LATE, {opts = {}})
    },
    ["gitsigns.nvim"] = {
        repo = "lewis6991/gitsigns.nvim",
        spec = __TS__ObjectAssign({}, ____exports.IDLE, {opts = {signs = {}}})
    },
    ["grug-far.nvim"] = {repo = "MagicDuck/grug-far.nvim", spec = ____exports.IDLE, module = "replace"},
    ["lazydev.nvim"] = {
        repo = "folke/lazydev.nvim",
        spec = __TS__ObjectAssign({}, ____exports.IDLE, {opts = {library = {}}}),
        module = "lazydev"
    },
    ["lualine.nvim"] = {
        repo = "nvim-lualine/lualine.nvim",
        spec = __TS__ObjectAssign(
            {},
            LATE,
            {opts = function(_, opts) return require("floe.foreign.lazyvim.statusline").layout(opts) end}
        )
    },
    ["mason-lspconfig.nvim"] = {
        repo = "mason-org/mason-lspconfig.nvim",
        spec = __TS__ObjectAssign(
            {},
            ____exports.IDLE,
            {
                dependencies = {"mason.nvim"},
                opts = {ensure_installed = {}},
                opts_extend = {"ensure_installed"},
                config = function() return nil end,
                specs = {[1] = "nvim-lspconfig", optional = true, opts = serverOptions}
            }
        )
    },
    ["mason.nvim"] = {repo = "mason-org/mason.nvim", spec = ____exports.IDLE},
    ["mini.ai"] = {
        repo = "nvim-mini/mini.ai",
        spec = __TS__ObjectAssign({}, LATE, {opts = {n_lines = 500, custom_textobjects = {}}}),
        core = true
    },
    ["mini.icons"] = {
        repo = "nvim-mini/mini.icons",
        spec = __TS__ObjectAssign({}, ____exports.IDLE, {opts = {file = {}, filetype = {}}})
    },
    ["mini.pairs"] = {
        repo = "nvim-mini/mini.pairs",
        spec = __TS__ObjectAssign({}, LATE, {opts = {modes = {insert = true, command = true, terminal = false}}}),
        instead = "autopairs"
    },
    ["noice.nvim"] = {
        repo = "folke/noice.nvim",
        spec = __TS__ObjectAssign(
            {},
            LATE,
            {
                dependencies = {"MunifTanjim/nui.nvim"},
                opts = {lsp = {override = {}}, routes = {}, presets = {bottom_search = true, command_palette = true, long_message_to_split = true}},
                keys = __TS__ArrayMap(
                    {"last", "history", "all", "dismiss"},
                    function(____, name) return ____exports.key(
                        "<leader>sn" .. string.sub(name, 1, 1),
                        ("<Cmd>Noice " .. name) .. "<CR>",
                        "Messages: " .. name
                    ) end
                )
            }
        )
    },
    ["nui.nvim"] = {repo = "MunifTanjim/nui.nvim", spec = ____exports.IDLE},
    ["nvim-lint"] = {repo = "mfussenegger/nvim-lint", spec = {event = "LazyFile"}, module = "lint"},
    ["nvim-lspconfig"] = {repo = "neovim/nvim-lspconfig", spec = {event = {"BufReadPre", "BufNewFile"}, opts = serverOptions, opts_extend = {"servers.*.keys"}}},
    ["nvim-treesitter"] = {repo = "nvim-treesitter/nvim-treesitter", spec = {event = {"LazyFile", "VeryLazy"}, opts = {highlight = {}, indent = {}, folds = {}}}},
    ["nvim-treesitter-textobjects"] = {
        repo = "nvim-treesitter/nvim-treesitter-textobjects",
        spec = __TS__ObjectAssign({}, LATE, {opts = {move = {keys = {}}}}),
        module = "text_objects"
    },
    ["nvim-ts-autotag"] = {repo = "windwp/nvim-ts-autotag", spec = {event = "LazyFile", opts = {}}, instead = "closing_tags"},
    ["persistence.nvim"] = {
        repo = "folke/persistence.nvim",
        spec = {
            event = "BufReadPre",
            opts = {},
            keys = {
                ____exports.key(
                    "<leader>qs",
                    persistence("load()"),
                    "Restore the session"
                ),
                ____exports.key(
                    "<leader>qS",
                    persistence("select()"),
                    "Pick a session"
                ),
                ____exports.key(
                    "<leader>ql",
                    persistence("load({ last = true })"),
                    "Restore the last session"
                ),
                ____exports.key(
                    "<leader>qd",
                    persistence("stop()"),
                    "Do not save this session"
                )
            }
        },
        instead = "sessions"
    },
    ["plenary.nvim"] = {repo = "nvim-lua/plenary.nvim", spec = ____exports.IDLE},
    ["snacks.nvim"] = {
        repo = "folke/snacks.nvim",
        spec = function(specs, has) return require("floe.foreign.lazyvim.snacks").base(specs, has) end,
        last = function(_, opts) return require("floe.foreign.lazyvim.snacks").leaveFolders(opts) end
    },
    ["todo-comments.nvim"] = {repo = "folke/todo-comments.nvim", spec = ____exports.IDLE},
    ["tokyonight.nvim"] = {repo = "folke/tokyonight.nvim", spec = ____exports.IDLE},
    ["trouble.nvim"] = {
        repo = "folke/trouble.nvim",
        spec = __TS__ObjectAssign({}, ____exports.IDLE, {opts = {modes = {}}})
    },
    ["ts-comments.nvim"] = {
        repo = "folke/ts-comments.nvim",
        spec = __TS__ObjectAssign({}, LATE, {opts = {}}),
        core = true
    },
    ["which-key.nvim"] = {
        repo = "folke/which-key.nvim",
        spec = __TS__ObjectAssign({}, LATE, {opts = {defaults = {}}})
    }
}
return ____exports
