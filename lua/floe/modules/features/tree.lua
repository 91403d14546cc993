-- Generated from modules/features/tree/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local role = ____api.role
local ____index = require("floe.modules.features.tree.neo_tree")
local neoTree = ____index.neoTree
local neoTreeGuards = ____index.neoTreeGuards
local ____index = require("floe.modules.features.tree.nvim_tree")
local nvimTree = ____index.nvimTree
local ____index = require("floe.modules.features.tree.oil")
local oil = ____index.oil
local oilGuards = ____index.oilGuards
local ____unshipped = require("floe.modules.features.tree.unshipped")
local miniFiles = ____unshipped.miniFiles
local snacks = ____unshipped.snacks
local NETRW = "<Cmd>20Lexplore<CR>"
local FILETYPES = __TS__ArrayMap(
    {nvimTree, neoTree, oil},
    function(____, ____bindingPattern0)
        local exports
        exports = ____bindingPattern0.exports
        return exports.filetype
    end
)
____exports.default = defineModule(__TS__ObjectAssign(
    {},
    nvimTree,
    {
        description = "A file tree at the side",
        role = "tree",
        rivals = "nerdtree fern.vim chadtree vim-dirvish fyler.nvim canola.nvim",
        modules = {["neo-tree"] = neoTree, oil = oil, snacks = snacks, your_mini_files = miniFiles},
        actions = __TS__ObjectAssign({}, nvimTree.actions, {neo_tree = neoTreeGuards, oil = oilGuards}),
        autocmds = {
            autocmd(
                "VimEnter",
                function() return vim.fn.isdirectory(vim.fn.bufname()) == 1 and require("floe.modules.features.tree.layout").openFolder() end,
                {nested = true}
            ),
            autocmd(
                "FileType",
                function(____bindingPattern0)
                    local buf
                    buf = ____bindingPattern0.buf
                    return require("floe.modules.features.tree.layout").watchLinks(buf)
                end,
                {pattern = FILETYPES}
            ),
            autocmd(
                "VimLeavePre",
                function() return require("floe.modules.features.tree.sessions").closeAll() end,
                {nested = true}
            ),
            autocmd(
                "SessionLoadPre",
                function() return require("floe.modules.features.tree.sessions").beforeLoad() end,
                {nested = true}
            )
        },
        binds = {
            bind(
                "<leader>e",
                function()
                    local ____opt_0 = role("tree")
                    return ____opt_0 and ____opt_0.toggle()
                end,
                "File tree",
                {needs = "role:tree", fallback = NETRW}
            ),
            bind(
                "<leader>m",
                function() return require("floe.modules.features.tree.menu").open() end,
                "Actions for this file",
                {needs = "role:tree", ft = FILETYPES}
            )
        }
    }
))
return ____exports
