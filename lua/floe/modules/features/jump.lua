-- Generated from modules/features/jump.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local function jumps()
    return {
        bind("w", "<Cmd>HopWord<CR>", "Word"),
        bind(
            "l",
            function() return vim.startswith(
                vim.fn.mode(true),
                "no"
            ) and "V<Cmd>HopLine<CR>" or "<Cmd>HopLine<CR>" end,
            "Line",
            {expr = true}
        ),
        bind("c", "<Cmd>HopChar1<CR>", "Character")
    }
end
____exports.default = defineModule({
    description = "Jump to any word or line on the screen, also after an operator",
    role = "jump",
    provider = "hop",
    rivals = "leap.nvim lightspeed.nvim vim-easymotion vim-sneak pounce.nvim mini.jump2d mini.nvim:jump2d",
    hosts = {"nvim", "vscode"},
    plugins = {hop = plugin("smoka7/hop.nvim", {cmd = {
        "HopWord",
        "HopLine",
        "HopChar1",
        "HopChar2",
        "HopPattern"
    }, opts = {}, reads = {}, evidence = "lua/: it starts no program, and reads no file of a project."})},
    binds = {
        bind(
            "<leader>j",
            jumps(),
            "+jump",
            {needs = "hop", mode = {"n", "x"}, within = "any"}
        ),
        bind(
            "<leader>j",
            jumps(),
            "+jump",
            {needs = "hop", mode = "o", within = "any", yields = true}
        ),
        bind("gl", "<Cmd>HopChar1<CR>", "Jump to a character, by its label", {needs = "hop", mode = {"n", "x", "o"}, yields = true})
    }
})
return ____exports
