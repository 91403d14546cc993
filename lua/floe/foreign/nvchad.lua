-- Generated from src/foreign/nvchad.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____buffers = require("floe.core.buffers")
local close = ____buffers.close
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____distribution = require("floe.foreign.distribution")
local closeWhere = ____distribution.closeWhere
local empty = ____distribution.empty
local listBuffers = ____distribution.listBuffers
local partial = ____distribution.partial
local standIn = ____distribution.standIn
local stepBuffer = ____distribution.stepBuffer
local supplyBases = ____distribution.supplyBases
function ____exports.take(spec)
    empty(
        spec,
        "nvchad",
        type(spec.config) == "function" and ({config = spec.config, priority = 10000}) or nil
    )
end
--- People call it as a buffer is deleted, which the start screen's own opening does too.
local function showStartScreen()
    vim.schedule(function() return vim.bo.filetype ~= "alpha" and vim.fn.exists(":Alpha") == 2 and vim.cmd("Alpha") end)
end
local COMMANDS = {Nvdash = showStartScreen, NvCheatsheet = "WhichKey", MasonInstallAll = "Floe sync --only tools"}
--- Its starter makes every plugin lazy, and leaves the triggers to it.
function ____exports.settle()
    listBuffers()
    for ____, ____value in ipairs(entries(COMMANDS)) do
        local name = ____value[1]
        local does = ____value[2]
        if vim.fn.exists(":" .. name) ~= 2 then
            vim.api.nvim_create_user_command(name, does, {desc = "As in NvChad"})
        end
    end
    for ____, name in ipairs({"ui", "base46"}) do
        standIn("nvchad/" .. name, {lazy = true})
    end
    local withFile = {event = "LazyFile"}
    supplyBases({
        ["nvim-lspconfig"] = withFile,
        ["nvim-treesitter"] = withFile,
        ["gitsigns.nvim"] = withFile,
        ["indent-blankline.nvim"] = withFile,
        ["nvim-cmp"] = {event = "InsertEnter"},
        LuaSnip = {[1] = "L3MON4D3/LuaSnip", event = "InsertEnter"},
        menu = {[1] = "nvzone/menu", dependencies = "nvzone/volt"},
        minty = {[1] = "nvzone/minty", dependencies = "nvzone/volt", cmd = {"Huefy", "Shades"}}
    }, "FilePost")
end
local function nothing()
end
local function loadSnippets()
    for ____, kind in ipairs({"vscode", "snipmate", "lua"}) do
        local loader = use("luasnip.loaders.from_" .. kind)
        loader.lazy_load()
        if vim.g[kind .. "_snippets_path"] ~= nil then
            loader.lazy_load({paths = vim.g[kind .. "_snippets_path"]})
        end
    end
end
--- Tables of options, with the parts that people's specs edit. Floe's own options are merged with them.
local OPTIONS = {
    cmp = function() return {
        sources = __TS__ArrayMap(
            {"nvim_lsp", "buffer", "path"},
            function(____, name) return {name = name} end
        ),
        mapping = {},
        completion = {}
    } end,
    gitsigns = function() return {signs = {}} end,
    luasnip = function()
        loadSnippets()
        return {}
    end,
    mason = function() return {ui = {}, ensure_installed = {}} end,
    nvimtree = function() return {filters = {}, view = {}, git = {}, renderer = {icons = {glyphs = {}}}} end,
    telescope = function() return {defaults = {mappings = {n = {}, i = {}}, layout_config = {}}, extensions = {}, extensions_list = {}} end,
    treesitter = function() return {ensure_installed = {}, highlight = {}, indent = {}} end
}
--- The user's chadrc, over the parts that people's code reads.
local function settings()
    local ____, own = pcall(use, "chadrc")
    local ui = {cmp = {style = "default"}, telescope = {}, statusline = {}, tabufline = {enabled = true}}
    local usual = {
        ui = ui,
        base46 = {theme = "onedark"},
        nvdash = {},
        term = {},
        lsp = {},
        mason = {pkgs = {}},
        colorify = {}
    }
    return vim.tbl_deep_extend(
        "force",
        usual,
        isTable(own) and own or ({})
    )
end
local MODULES = {
    ["nvchad.configs.lspconfig"] = function() return {
        defaults = nothing,
        on_attach = nothing,
        on_init = nothing,
        capabilities = use("vim.lsp.protocol").make_client_capabilities()
    } end,
    ["nvchad.lsp"] = function() return {diagnostic_config = nothing} end,
    ["nvchad.tabufline"] = function() return {
        next = function() return stepBuffer(1) end,
        prev = function() return stepBuffer(-1) end,
        close_buffer = function(buffer) return close(buffer) end,
        closeAllBufs = function(own) return closeWhere(function(offset) return own ~= false or offset ~= 0 end) end,
        closeBufs_at_direction = function(side) return closeWhere(function(offset)
            local ____temp_0
            if side == "left" then
                ____temp_0 = offset < 0
            else
                ____temp_0 = offset > 0
            end
            return ____temp_0
        end) end
    } end,
    ["nvchad.term"] = function() return {
        new = function(term) return require("floe.foreign.nvchad_terminals").toggle(__TS__ObjectAssign({}, term, {id = nil})) end,
        toggle = function(term) return require("floe.foreign.nvchad_terminals").toggle(term) end,
        runner = function(term) return require("floe.foreign.nvchad_terminals").run(term) end
    } end,
    ["nvchad.nvdash"] = function() return {open = showStartScreen} end,
    ["nvchad.themes"] = function() return {open = function() return vim.cmd("Floe theme") end} end,
    base46 = function() return {load_all_highlights = nothing, compile = nothing} end
}
--- Whether Floe has all that a module offered, or the named function of it.
function ____exports.offers(name, field)
    local whole = {
        "nvchad",
        "nvchad.options",
        "nvchad.mappings",
        "nvchad.autocmds",
        "nvchad.cmp",
        "nvchad.lsp.renamer"
    }
    if __TS__ArrayIncludes(whole, name) or OPTIONS[string.sub(name, #"nvchad.configs." + 1)] then
        return true
    end
    return MODULES[name] ~= nil and (field == nil or MODULES[name]()[field] ~= nil)
end
function ____exports.luaModule(name)
    if exists(paths.pluginRoot() .. "/base46") and Ice.plugins["base46#base"] == nil then
        return nil
    end
    if name == "nvconfig" then
        return exists(paths.custom .. "/lua/chadrc.lua") and settings() or nil
    end
    if name == "nvchad.lsp.renamer" then
        return function() return vim.lsp.buf.rename() end
    end
    if name == "nvchad.cmp" then
        return {}
    end
    local ____opt_1 = OPTIONS[string.sub(name, #"nvchad.configs." + 1)]
    local ____temp_7 = ____opt_1 and ____opt_1()
    if ____temp_7 == nil then
        local ____partial_6 = partial
        local ____name_5 = name
        local ____opt_3 = MODULES[name]
        ____temp_7 = ____partial_6(
            ____name_5,
            ____opt_3 and ____opt_3()
        )
    end
    return ____temp_7
end
return ____exports
