-- Generated from modules/features/git_ui.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "Stage, commit, branch and push in neogit",
    yields = true,
    plugins = {neogit = {[1] = "NeogitOrg/neogit", dependencies = {"nvim-lua/plenary.nvim"}, cmd = "Neogit", opts = {}}},
    binds = bind(
        "<leader>g",
        {
            bind("g", "<Cmd>Neogit<CR>", "Status"),
            bind("c", "<Cmd>Neogit commit<CR>", "Commit"),
            bind("l", "<Cmd>Neogit log<CR>", "Log")
        },
        "+git",
        {needs = "neogit", yields = true}
    )
})
return ____exports
