-- Generated from modules/features/git_signs/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "Changed lines in the gutter, and keys for their hunks",
    plugins = {gitsigns = plugin(
        "lewis6991/gitsigns.nvim",
        {
            event = "VeryLazy",
            cmd = "Gitsigns",
            opts = {on_attach = function(buffer) return not isBig(buffer) end},
            reads = {".gitattributes", ".git-blame-ignore-revs"},
            evidence = "git/cmd.lua: it starts git by vim.system, and so past Floe's guard; gh.lua starts gh only if told to."
        }
    )},
    exports = {diff = function(base) return require("floe.modules.features.git_signs.views").diff(base) end},
    actions = {
        staging = {
            plugins = "gitsigns",
            action = function() return require("floe.modules.features.git_signs.patches").install() end
        },
        hidden = {
            plugins = "gitsigns",
            action = function() return require("floe.modules.features.git_signs.hidden").waitUntilShown() end
        },
        lost_folder = {
            plugins = "gitsigns",
            action = function() return require("floe.modules.features.git_signs.lost_folder").survive() end
        }
    },
    autocmds = {autocmd(
        "FileType",
        function() return require("floe.modules.features.git_signs.views").closeWithFile() end,
        {pattern = "gitsigns-blame"}
    )},
    binds = {
        bind("]h", "<Cmd>Gitsigns nav_hunk next<CR>", "Next hunk", {needs = "gitsigns", within = "file"}),
        bind("[h", "<Cmd>Gitsigns nav_hunk prev<CR>", "Previous hunk", {needs = "gitsigns", within = "file"}),
        bind("ih", ":<C-u>Gitsigns select_hunk<CR>", "A hunk", {needs = "gitsigns", mode = {"x", "o"}, silent = true, yields = true}),
        bind(
            "<leader>g",
            {
                bind("p", "<Cmd>Gitsigns preview_hunk<CR>", "Preview hunk"),
                bind("s", ":Gitsigns stage_hunk<CR>", "Stage or unstage hunk", {mode = {"n", "x"}, silent = true}),
                bind("r", ":Gitsigns reset_hunk<CR>", "Reset hunk", {mode = {"n", "x"}, silent = true}),
                bind("b", "<Cmd>Gitsigns blame_line<CR>", "Blame line"),
                bind(
                    "a",
                    function() return require("floe.modules.features.git_signs.views").blame() end,
                    "Blame the file",
                    {yields = true, within = "window"}
                ),
                bind(
                    "d",
                    function() return require("floe.modules.features.git_signs.views").diff() end,
                    "Diff against the index",
                    {within = "window"}
                )
            },
            "+git",
            {needs = "gitsigns", within = "file"}
        )
    }
})
return ____exports
