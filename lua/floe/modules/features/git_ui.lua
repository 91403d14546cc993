-- Generated from modules/features/git_ui/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local project = ____api.project
--- Neogit's git keeps the programs that the repository names, and runs them as soon as it opens.
local function open(command)
    return function()
        local cwd = vim.fn.getcwd()
        if not project.gitNeedsTrust(cwd) or askForTrust("Opening Neogit", cwd) then
            vim.cmd(command)
        end
    end
end
____exports.default = defineModule({
    description = "Stage, commit, branch and push in neogit",
    role = "git_ui",
    provider = "neogit",
    rivals = "vim-fugitive lazygit.nvim vimagit gin.vim fugit2.nvim",
    steps_aside = true,
    plugins = {neogit = plugin(
        "NeogitOrg/neogit",
        {
            dependencies = {"nvim-lua/plenary.nvim"},
            cmd = "Neogit",
            opts = {builders = {NeogitDiffPopup = function(builder) return require("floe.modules.features.git_ui.diffs").fill(builder) end}},
            reads = {},
            evidence = "process.lua: git by jobstart, and only once it is opened. Its keys ask first if git's config is not plain."
        }
    )},
    actions = {
        hunks = {
            plugins = "neogit",
            action = function() return require("floe.modules.features.git_ui.hunks").keepExact() end
        },
        losses = {
            plugins = "neogit",
            action = function() return require("floe.modules.features.git_ui.losses").survive() end
        }
    },
    binds = bind(
        "<leader>g",
        {
            bind(
                "g",
                open("Neogit"),
                "Status"
            ),
            bind(
                "c",
                open("Neogit commit"),
                "Commit"
            ),
            bind(
                "l",
                open("Neogit log"),
                "Log"
            )
        },
        "+git",
        {needs = "neogit", yields = true}
    )
})
return ____exports
