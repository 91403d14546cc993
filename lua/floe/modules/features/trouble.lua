-- Generated from modules/features/trouble.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local function plainIcons()
    local kinds = {}
    for kind in pairs(use("vim.lsp.protocol").SymbolKind) do
        if type(kind) == "string" then
            kinds[kind] = ""
        end
    end
    return {icons = {indent = {fold_open = "▾ ", fold_closed = "▸ "}, folder_closed = "", folder_open = "", kinds = kinds}}
end
____exports.default = defineModule({
    description = "Lists of diagnostics and quickfix entries",
    plugins = {trouble = plugin("folke/trouble.nvim", {reads = {}, evidence = "lua/: it starts no program, and evaluates only the arguments of its command.", cmd = "Trouble", opts = {warn_no_results = false, open_no_results = true}})},
    configs = {trouble = function(_, opts) return setupPlugin("trouble", opts, plainIcons) end},
    binds = bind(
        "<leader>x",
        {
            bind(
                "x",
                "<Cmd>Trouble diagnostics toggle<CR>",
                "Diagnostics",
                {fallback = function() return vim.diagnostic.setqflist() end}
            ),
            bind("b", "<Cmd>Trouble diagnostics toggle filter.buf=0<CR>", "Diagnostics of this buffer"),
            bind("q", "<Cmd>Trouble qflist toggle<CR>", "Quickfix list", {fallback = "<Cmd>copen<CR>"})
        },
        "+lists",
        {needs = "trouble"}
    )
})
return ____exports
