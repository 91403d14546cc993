-- Generated from src/foreign/lazyvim/extra_bases.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local toList = ____table.toList
local ____registry = require("floe.manager.registry")
local setupPlugin = ____registry.setupPlugin
local use = ____registry.use
local ____bases = require("floe.foreign.lazyvim.bases")
local IDLE = ____bases.IDLE
local key = ____bases.key
local lua = ____bases.lua
local ____settings = require("floe.foreign.lazyvim.settings")
local asked = ____settings.asked
local BOTH = {"n", "x"}
local function yankyKeys()
    local function plug(lhs, name, desc, mode)
        return key(lhs, ("<Plug>(Yanky" .. name) .. ")", desc, mode)
    end
    return {
        key("<leader>p", "<Cmd>YankyRingHistory<CR>", "Earlier yanks", BOTH),
        plug("y", "Yank", "Yank", BOTH),
        plug("[y", "CycleForward", "Put an older yank instead"),
        plug("]y", "CycleBackward", "Put a newer yank instead"),
        unpack(__TS__ArrayFlatMap(
            {"After", "Before"},
            function(____, side)
                local letter, bracket = unpack(side == "After" and ({"p", "]"}) or ({"P", "["}), 1, 2)
                local put = "Put " .. string.lower(side)
                local ____array_0 = __TS__SparseArrayNew(
                    plug(letter, "Put" .. side, put, BOTH),
                    plug("g" .. letter, "GPut" .. side, put .. ", and move past it", BOTH),
                    unpack(__TS__ArrayMap(
                        {"p", "P"},
                        function(____, each) return plug(bracket .. each, ("PutIndent" .. side) .. "Linewise", put .. ", as lines") end
                    ))
                )
                __TS__SparseArrayPush(
                    ____array_0,
                    plug(">" .. letter, ("PutIndent" .. side) .. "ShiftRight", put .. ", indented more"),
                    plug("<" .. letter, ("PutIndent" .. side) .. "ShiftLeft", put .. ", indented less"),
                    plug("=" .. letter, ("Put" .. side) .. "Filter", put .. ", indented anew")
                )
                return {__TS__SparseArraySpread(____array_0)}
            end
        ))
    }
end
local function harpoonKeys()
    local list = "require(\"harpoon\"):list()"
    local keys = {
        key(
            "<leader>H",
            lua(("local list = " .. list) .. " local add = list.add or list.append add(list)"),
            "Add this file to harpoon"
        ),
        key(
            "<leader>h",
            lua(("require(\"harpoon\").ui:toggle_quick_menu(" .. list) .. ")"),
            "harpoon's files"
        )
    }
    for slot = 1, 9 do
        keys[#keys + 1] = key(
            "<leader>" .. tostring(slot),
            lua(((list .. ":select(") .. tostring(slot)) .. ")"),
            "File " .. tostring(slot)
        )
    end
    return keys
end
local function cmpOptions(_, opts)
    local ____use_result_1 = use("cmp")
    local mapping = ____use_result_1.mapping
    local ____mapping_2 = mapping
    local preset = ____mapping_2.preset
    local ____opt_3 = mapping.confirm
    local ____temp_11 = ____opt_3 and ____opt_3({select = true})
    local ____opt_5 = mapping.complete
    local ____temp_12 = ____opt_5 and ____opt_5()
    local ____opt_7 = mapping.scroll_docs
    local ____temp_13 = ____opt_7 and ____opt_7(-4)
    local ____opt_9 = mapping.scroll_docs
    local keys = {
        ["<CR>"] = ____temp_11,
        ["<C-Space>"] = ____temp_12,
        ["<C-b>"] = ____temp_13,
        ["<C-f>"] = ____opt_9 and ____opt_9(4)
    }
    local defaults = use("cmp.config.default")()
    local sources = __TS__ArrayMap(
        {"nvim_lsp", "path", "buffer"},
        function(____, name) return {name = name} end
    )
    local tables = {
        completion = {},
        experimental = {},
        window = {},
        auto_brackets = {},
        sorting = defaults.sorting,
        sources = sources
    }
    local formatting = {format = function(_entry, item) return item end}
    return vim.tbl_deep_extend(
        "force",
        __TS__ObjectAssign({}, tables, {formatting = formatting}),
        opts,
        {mapping = preset.insert(keys)}
    )
end
local surround = {
    add = "a",
    delete = "d",
    find = "f",
    find_left = "F",
    highlight = "h",
    replace = "r"
}
local function surroundKeys()
    local mappings = {}
    local start = __TS__ArrayIncludes(
        asked().extras,
        "editor.leap"
    ) and "gz" or "gs"
    for action, letter in pairs(surround) do
        mappings[action] = start .. letter
    end
    return mappings
end
--- LazyVim has adapters by name, with their options. neotest takes a list of them, made.
local function testAdapters(opts)
    local all = opts.adapters or ({})
    local made = {}
    local named = entries(all)
    for ____, each in ipairs(all) do
        if type(each) == "string" then
            named[#named + 1] = {each, {}}
        else
            made[#made + 1] = each
        end
    end
    local shipped = vim.tbl_get(Ice.modules, "test", "settings", "adapters")
    for ____, ____value in ipairs(named) do
        local name = ____value[1]
        local given = ____value[2]
        local there, adapter = unpack(
            (shipped[name] ~= nil or given == false) and ({}) or ({pcall(use, name)}),
            1,
            2
        )
        if shipped[name] ~= nil then
            shipped[name] = given
        elseif not there or not isTable(given) or (next(given)) == nil then
            __TS__ArrayPushArray(
                made,
                toList(there and ({adapter}) or ({}))
            )
        elseif vim.is_callable(adapter) then
            made[#made + 1] = adapter(given) or adapter
        else
            local ____opt_14 = adapter.setup
            local ____ = ____opt_14 and ____opt_14(given)
            made[#made + 1] = adapter
        end
    end
    opts.adapters = made
end
--- For a plugin that has no `setup`, and whose options only LazyVim read.
local function unread(name, instead)
    local message = (("only LazyVim read the opts of " .. name) .. "; ") .. instead
    return {config = function()
        local ____report_19 = report
        local ____message_18 = message
        local ____opt_16 = state.plan.allPlugins[name]
        return ____report_19({message = ____message_18, path = ____opt_16 and ____opt_16.path, note = true})
    end}
end
local function miniFiles(place)
    return lua(("require(\"mini.files\").open(" .. place) .. ", true)")
end
local function renaming()
    return ":IncRename " .. vim.fn.expand("<cword>")
end
local function loadSnippets()
    return use("luasnip.loaders.from_vscode").lazy_load()
end
local function simple(repo, event)
    return {repo = repo, spec = {event = event, opts = {}}}
end
____exports.EXTRA_BASES = {
    ["aerial.nvim"] = {repo = "stevearc/aerial.nvim", spec = IDLE, module = "outline"},
    ["alpha-nvim"] = {
        repo = "goolord/alpha-nvim",
        spec = function(specs) return __TS__ArraySome(
            specs,
            function(____, ____bindingPattern0)
                local opts
                opts = ____bindingPattern0.opts
                return type(opts) == "function"
            end
        ) and ({
            opts = function() return require("floe.foreign.lazyvim.start_screens").alpha() end,
            config = function(_, theme)
                local ____setupPlugin_21 = setupPlugin
                local ____theme_opts_20 = theme.opts
                if ____theme_opts_20 == nil then
                    ____theme_opts_20 = theme
                end
                return ____setupPlugin_21("alpha", ____theme_opts_20)
            end
        }) or ({}) end
    },
    ["dashboard-nvim"] = {
        repo = "nvimdev/dashboard-nvim",
        spec = {
            lazy = false,
            opts = function() return require("floe.foreign.lazyvim.start_screens").doom() end,
            specs = {[1] = "indent-blankline.nvim", optional = true, opts = {exclude = {filetypes = {"dashboard"}}}}
        },
        extra = true
    },
    ["fzf-lua"] = {repo = "ibhagwan/fzf-lua", spec = {cmd = "FzfLua", opts = {
        winopts = {},
        fzf_opts = {},
        defaults = {},
        files = {actions = {}},
        grep = {actions = {}}
    }}},
    harpoon = {
        repo = "ThePrimeagen/harpoon",
        spec = {
            branch = "harpoon2",
            dependencies = {"nvim-lua/plenary.nvim"},
            opts = {settings = {save_on_toggle = true}},
            keys = harpoonKeys()
        },
        extra = true
    },
    ["inc-rename.nvim"] = {
        repo = "smjonas/inc-rename.nvim",
        spec = {
            cmd = "IncRename",
            opts = {},
            keys = {__TS__ObjectAssign(
                {},
                key("<leader>cr", renaming, "Rename"),
                {expr = true}
            )}
        },
        extra = true
    },
    LuaSnip = {
        repo = "L3MON4D3/LuaSnip",
        spec = __TS__ObjectAssign(
            {},
            IDLE,
            {
                opts = function(_, opts)
                    vim.schedule(loadSnippets)
                    return __TS__ObjectAssign({history = true, delete_check_events = "TextChanged"}, opts)
                end,
                dependencies = {"rafamadriz/friendly-snippets"},
                specs = {[1] = "blink.cmp", optional = true, lazy = true, opts = {snippets = {preset = "luasnip"}}}
            }
        ),
        extra = true
    },
    ["mini.files"] = {
        repo = "nvim-mini/mini.files",
        spec = {
            opts = {windows = {preview = true}, options = {use_as_default_explorer = false}},
            keys = {
                key(
                    "<leader>fm",
                    miniFiles("vim.api.nvim_buf_get_name(0)"),
                    "This file's folder, in mini.files"
                ),
                key(
                    "<leader>fM",
                    miniFiles("vim.uv.cwd()"),
                    "The working directory, in mini.files"
                )
            }
        },
        extra = true
    },
    ["mini.move"] = __TS__ObjectAssign(
        {},
        simple("nvim-mini/mini.move", "VeryLazy"),
        {extra = true}
    ),
    ["mini.snippets"] = {
        repo = "nvim-mini/mini.snippets",
        spec = {
            event = "InsertEnter",
            opts = function(_, opts) return __TS__ObjectAssign(
                {snippets = {use("mini.snippets").gen_loader.from_lang()}},
                opts
            ) end,
            dependencies = {"rafamadriz/friendly-snippets"},
            specs = {[1] = "blink.cmp", optional = true, lazy = true, opts = {snippets = {preset = "mini_snippets"}}}
        },
        extra = true
    },
    ["mini.surround"] = {
        repo = "nvim-mini/mini.surround",
        spec = function() return {
            event = "VeryLazy",
            opts = {mappings = surroundKeys()},
            keys = {key("gs", false, "", {"x"})}
        } end,
        extra = true
    },
    ["neo-tree.nvim"] = {repo = "nvim-neo-tree/neo-tree.nvim", spec = {cmd = "Neotree", dependencies = {"MunifTanjim/nui.nvim", "nvim-lua/plenary.nvim"}, opts = {sources = {"filesystem", "buffers", "git_status"}, filesystem = {follow_current_file = {enabled = true}}, window = {mappings = {l = "open", h = "close_node", ["<space>"] = "none"}}, default_component_configs = {}}}},
    neogen = {
        repo = "danymat/neogen",
        spec = {
            cmd = "Neogen",
            opts = {snippet_engine = "nvim"},
            keys = {key("<leader>cn", "<Cmd>Neogen<CR>", "Write a doc comment")}
        },
        extra = true
    },
    neotest = {
        repo = "nvim-neotest/neotest",
        spec = __TS__ObjectAssign({}, IDLE, {opts = {adapters = {}}}),
        last = function(_, opts) return testAdapters(opts) end,
        module = "test"
    },
    ["none-ls.nvim"] = {repo = "nvimtools/none-ls.nvim", spec = {event = "LazyFile", main = "null-ls", dependencies = {"nvim-lua/plenary.nvim"}, opts = {sources = {}}}},
    ["nvim-cmp"] = {
        repo = "hrsh7th/nvim-cmp",
        spec = function()
            local ____temp_22
            if Ice.roles.completion == "blink" then
                ____temp_22 = false
            else
                ____temp_22 = nil
            end
            return {event = "InsertEnter", enabled = ____temp_22, opts = cmpOptions}
        end
    },
    ["nvim-dap"] = {repo = "mfussenegger/nvim-dap", spec = IDLE, module = "debug"},
    ["nvim-dap-ui"] = {repo = "rcarriga/nvim-dap-ui", spec = IDLE, module = "debug"},
    ["nvim-jdtls"] = {
        repo = "mfussenegger/nvim-jdtls",
        spec = function(specs) return __TS__ArraySome(
            specs,
            function(____, ____bindingPattern0)
                local opts
                opts = ____bindingPattern0.opts
                return opts ~= nil
            end
        ) and __TS__ObjectAssign(
            {},
            IDLE,
            {opts = {cmd = {}, settings = {java = {}}}},
            unread("nvim-jdtls", "the server's are Ice.lsp.jdtls.setup")
        ) or IDLE end
    },
    ["nvim-treesitter-context"] = {
        repo = "nvim-treesitter/nvim-treesitter-context",
        spec = {
            event = "LazyFile",
            opts = {mode = "cursor", max_lines = 3},
            keys = {key(
                "<leader>ut",
                lua("require(\"treesitter-context\").toggle()"),
                "Toggle the context"
            )}
        },
        extra = true
    },
    ["render-markdown.nvim"] = {repo = "MeanderingProgrammer/render-markdown.nvim", spec = IDLE, module = "markdown_render"},
    ["smear-cursor.nvim"] = __TS__ObjectAssign(
        {},
        simple("sphamba/smear-cursor.nvim", "VeryLazy"),
        {extra = true}
    ),
    ["telescope.nvim"] = {repo = "nvim-telescope/telescope.nvim", spec = {cmd = "Telescope", dependencies = {"nvim-lua/plenary.nvim"}, opts = {defaults = {mappings = {i = {}, n = {}}}, pickers = {}, extensions = {}}}},
    ["vim-startuptime"] = {repo = "dstein64/vim-startuptime", spec = {cmd = "StartupTime"}, extra = true},
    ["yanky.nvim"] = {
        repo = "gbprod/yanky.nvim",
        spec = {
            event = "LazyFile",
            opts = {},
            keys = yankyKeys()
        },
        extra = true
    }
}
return ____exports
