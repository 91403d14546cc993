-- Generated from src/foreign/nvchad.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____buffers = require("floe.core.buffers")
local close = ____buffers.close
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____distribution = require("floe.foreign.distribution")
local closeWhere = ____distribution.closeWhere
local empty = ____distribution.empty
local partial = ____distribution.partial
local standIn = ____distribution.standIn
local stepBuffer = ____distribution.stepBuffer
local supplyBases = ____distribution.supplyBases
function ____exports.take(spec)
    empty(spec, "nvchad")
end
--- Its starter makes every plugin lazy, and leaves the triggers to it.
function ____exports.settle()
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
local terminals = {}
local function terminal(____bindingPattern0, cmd)
    local id
    local pos
    pos = ____bindingPattern0.pos
    if pos == nil then
        pos = "sp"
    end
    id = ____bindingPattern0.id
    local direction = pos == "float" and pos or (__TS__StringIncludes(pos, "vsp") and "vertical" or "horizontal")
    local ____use_result_0 = use("toggleterm.terminal")
    local Terminal = ____use_result_0.Terminal
    local found = terminals[id or ""] or Terminal:new({direction = direction, cmd = cmd, close_on_exit = cmd == nil})
    if id ~= nil then
        terminals[id] = found
    end
    return found
end
local function commandOf(____bindingPattern0)
    local cmd
    cmd = ____bindingPattern0.cmd
    return type(cmd) == "function" and cmd() or cmd
end
local function runIn(term)
    local own = terminal(term)
    if not own:is_open() then
        own:open()
    end
    own:send(commandOf(term) or "")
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
            local ____temp_1
            if side == "left" then
                ____temp_1 = offset < 0
            else
                ____temp_1 = offset > 0
            end
            return ____temp_1
        end) end
    } end,
    ["nvchad.term"] = function() return {
        new = function(term) return terminal(
            {pos = term.pos},
            commandOf(term)
        ):open() end,
        toggle = function(term) return terminal(
            term,
            commandOf(term)
        ):toggle() end,
        runner = runIn
    } end,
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
    if name == "nvchad.lsp.renamer" then
        return function() return vim.lsp.buf.rename() end
    end
    if name == "nvchad.cmp" then
        return {}
    end
    local ____opt_2 = OPTIONS[string.sub(name, #"nvchad.configs." + 1)]
    local ____temp_8 = ____opt_2 and ____opt_2()
    if ____temp_8 == nil then
        local ____partial_7 = partial
        local ____name_6 = name
        local ____opt_4 = MODULES[name]
        ____temp_8 = ____partial_7(
            ____name_6,
            ____opt_4 and ____opt_4()
        )
    end
    return ____temp_8
end
return ____exports
