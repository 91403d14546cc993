-- Generated from src/foreign/astronvim/specs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local eachUsersSpec = ____spec_files.eachUsersSpec
local ____registry = require("floe.manager.registry")
local setupPlugin = ____registry.setupPlugin
local use = ____registry.use
local ____catalogue = require("floe.model.generated.catalogue")
local langs = ____catalogue.langs
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
local ____after_plugins = require("floe.foreign.after_plugins")
local postpone = ____after_plugins.postpone
local ____distribution = require("floe.foreign.distribution")
local empty = ____distribution.empty
local listBuffers = ____distribution.listBuffers
local offerTheme = ____distribution.offerTheme
local standIn = ____distribution.standIn
local supplyBases = ____distribution.supplyBases
--- The packs that modules of other names stand for.
local PACKS = {
    cs = {"csharp"},
    ["cs-omnisharp"] = {"csharp"},
    ["elixir-phoenix"] = {"elixir"},
    ["html-css"] = {"html", "css", "emmet"},
    proto = {"protobuf"},
    tailwindcss = {"tailwind"},
    ["typescript-all-in-one"] = {"typescript"}
}
--- The other languages that a pack brings.
local WITH = {
    angular = "html css emmet json typescript",
    ansible = "yaml",
    astro = "typescript",
    dart = "yaml",
    docker = "yaml",
    haskell = "json yaml",
    ["html-css"] = "json",
    java = "xml",
    julia = "toml",
    mdx = "markdown",
    ocaml = "toml",
    rust = "toml",
    svelte = "typescript",
    tailwindcss = "html css emmet json",
    vue = "typescript"
}
--- The modules that do the job of an import of astrocommunity's. With none, the import is read from that plugin.
function ____exports.modulesFor(name)
    local pack = capture(name, "^astrocommunity[./]pack[./]([^./]+)") or ""
    local language = capture(pack, "^(%a+)%-ruff$") or pack
    local own = PACKS[pack] or (__TS__ArrayIncludes(langs, language) and ({language}) or ({}))
    local ____array_0 = __TS__SparseArrayNew(unpack(own))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(vim.split(WITH[pack] or "", " ", {trimempty = true}))
    )
    return {__TS__SparseArraySpread(____array_0)}
end
function ____exports.take(spec)
    if ran.imported[spec] ~= nil then
        return
    end
    local modules = ____exports.modulesFor(tostring(spec.import))
    if vim.startswith(
        tostring(spec.import),
        "astrocommunity"
    ) and #modules == 0 then
        return
    end
    for ____, name in ipairs(spec.enabled == false and ({}) or modules) do
        local module = Ice.modules[name]
        if isTable(module) then
            if module.enabled == nil then
                module.enabled = true
            end
        end
    end
    local opts = isTable(spec.opts) and spec.opts or ({})
    for ____, name in ipairs({"mapleader", "maplocalleader"}) do
        local ____vim_g_2 = vim.g
        local ____opts_name_1 = opts[name]
        if ____opts_name_1 == nil then
            ____opts_name_1 = vim.g[name]
        end
        ____vim_g_2[name] = ____opts_name_1
    end
    if opts.icons_enabled == false then
        Ice.icons = false
    end
    empty(spec, "astronvim")
end
--- The plugins whose options are written in terms of AstroNvim's own statusline.
____exports.UNSUPPLIED = "Floe's statusline and tabs stand in for AstroNvim's heirline, so this spec does nothing"
local function modes()
    return {
        n = {},
        v = {},
        x = {},
        i = {},
        t = {},
        o = {},
        c = {},
        s = {}
    }
end
local function standIns()
    local first = {lazy = false, priority = 10000}
    standIn(
        "AstroNvim/astrocore",
        __TS__ObjectAssign(
            {},
            first,
            {
                opts = {
                    mappings = modes(),
                    options = {opt = {}, g = {}},
                    autocmds = {},
                    commands = {},
                    features = {},
                    treesitter = {}
                },
                opts_extend = {"treesitter.ensure_installed"},
                config = function(_, opts) return require("floe.foreign.astronvim.core").applyCore(opts) end
            }
        )
    )
    standIn(
        "AstroNvim/astroui",
        __TS__ObjectAssign(
            {},
            first,
            {
                opts = {highlights = {}, icons = {}, status = {}},
                config = function(_, opts) return require("floe.foreign.astronvim.core").applyLook(opts) end
            }
        )
    )
    standIn(
        "AstroNvim/astrolsp",
        {
            lazy = false,
            opts = {
                mappings = modes(),
                servers = {},
                config = {},
                handlers = {},
                features = {},
                formatting = {disabled = {}}
            },
            opts_extend = {"servers"},
            config = function(_, opts) return require("floe.foreign.astronvim.servers").applyServers(opts) end
        }
    )
    for ____, name in ipairs({"mason-lspconfig", "mason-tool-installer", "mason-null-ls", "mason-nvim-dap"}) do
        standIn(
            ("mason-org/" .. name) .. ".nvim",
            {
                event = "VeryLazy",
                opts = {ensure_installed = {}, handlers = {}},
                opts_extend = {"ensure_installed"},
                config = function(_, opts) return require("floe.foreign.astronvim.servers").takeTools(name, opts.ensure_installed) end
            }
        )
    end
    standIn("rebelot/heirline.nvim", {lazy = true, enabled = false})
end
local function BASES()
    return {
        ["none-ls.nvim"] = {
            [1] = "nvimtools/none-ls.nvim",
            main = "null-ls",
            event = "LazyFile",
            dependencies = "nvim-lua/plenary.nvim",
            opts = {sources = {}}
        },
        ["neo-tree.nvim"] = {dependencies = {"nvim-lua/plenary.nvim", "MunifTanjim/nui.nvim"}, cmd = "Neotree"},
        ["nvim-dap-ui"] = {dependencies = {"mfussenegger/nvim-dap", "nvim-neotest/nvim-nio"}, lazy = true},
        ["snacks.nvim"] = {lazy = false, priority = 1000},
        ["better-escape.nvim"] = {[1] = "max397574/better-escape.nvim"},
        ["nvim-notify"] = {[1] = "rcarriga/nvim-notify"},
        ["resession.nvim"] = {[1] = "stevearc/resession.nvim"},
        ["smart-splits.nvim"] = {[1] = "mrjones2014/smart-splits.nvim"},
        LuaSnip = {[1] = "L3MON4D3/LuaSnip", event = "InsertEnter"},
        ["alpha-nvim"] = {
            opts = function() return use("alpha.themes.dashboard") end,
            config = function(_, opts)
                local ____setupPlugin_4 = setupPlugin
                local ____opts_config_3 = opts.config
                if ____opts_config_3 == nil then
                    ____opts_config_3 = opts
                end
                return ____setupPlugin_4("alpha", ____opts_config_3)
            end
        }
    }
end
function ____exports.settle()
    eachUsersSpec(function(spec, path)
        local name = pluginName(spec) or ""
        if name == "heirline.nvim" and not spec.virtual and not spec.optional then
            report({message = ____exports.UNSUPPLIED, path = path, note = true})
        end
        if vim.startswith(name, "mason-") and not spec.virtual and spec.config ~= nil then
            spec.virtual = false
        end
    end)
    if Ice.plugins["astrocore#base"] == nil then
        postpone(
            function() return require("floe.foreign.astronvim.core").applyKeys() end,
            true
        )
    end
    if Ice.colorscheme == "astrodark" then
        offerTheme("astrodark")
    end
    listBuffers()
    standIns()
    supplyBases(
        BASES(),
        "Astro%a*File"
    )
end
return ____exports
