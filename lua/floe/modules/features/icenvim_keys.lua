-- Generated from modules/features/icenvim_keys.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function command(lhs, text, name, more)
    return bind(lhs, ("<Cmd>" .. text) .. "<CR>", name, more)
end
local function typing(lhs, keys, name)
    return bind(lhs, keys, name, {mode = "c"})
end
local function binds()
    return {
        command("<C-g>", "mode", "Clear the command line", {mode = {"n", "i", "x", "t"}}),
        bind("<C-s>", "<Esc><Cmd>update<CR>", "Write the file", {mode = {"n", "i", "x"}, within = "file"}),
        bind("<C-z>", "<Esc><Cmd>undo<CR>", "Undo", {mode = {"n", "i", "x"}, within = "text"}),
        bind("<A-o>", "o<Esc>", "An empty line below", {within = "text"}),
        bind("<A-O>", "O<Esc>", "An empty line above", {within = "text"}),
        bind("V", "0v$", "Select the line's text"),
        bind(
            "<A-b>",
            function() return vim.ui.open(vim.api.nvim_buf_get_name(0)) end,
            "Open in the browser",
            {ft = "html"}
        ),
        command("<C-t>", "split | terminal", "A new terminal", {within = "main"}),
        bind("<Esc>", "<C-\\><C-n>", "Leave Terminal mode", {mode = "t"}),
        bind("<RightMouse>", "<LeftMouse>", "As the left button", {mode = {"n", "i", "x", "t"}}),
        bind("<C-LeftMouse>", "<Nop>", "Nothing"),
        typing("<C-a>", "<Home>", "To the start"),
        typing("<C-e>", "<End>", "To the end"),
        typing("<C-b>", "<Left>", "A character back"),
        typing("<C-f>", "<Right>", "A character on"),
        typing("<A-b>", "<S-Left>", "A word back"),
        typing("<A-f>", "<S-Right>", "A word on"),
        bind(
            "<leader>q",
            {
                command("n", "silent! cnext", "Next entry"),
                command("p", "silent! cprevious", "Previous entry"),
                command("o", "copen", "Open the list"),
                command("c", "cclose", "Close the list")
            },
            "+quickfix"
        ),
        command("<leader>ul", "Floe profile", "Start-up cost"),
        command("<leader>ln", "lua vim.diagnostic.jump({ count = 1 })", "Next diagnostic"),
        command("<leader>lp", "lua vim.diagnostic.jump({ count = -1 })", "Previous diagnostic"),
        command("<leader>gB", "Gitsigns stage_buffer", "Stage the file", {needs = "gitsigns", within = "file"}),
        command("<leader>gb", "Gitsigns blame", "Blame the file", {needs = "gitsigns", within = "file"})
    }
end
____exports.default = defineModule({
    description = "IceNvim's keys, for what Floe can do. They displace Floe's own where the two meet",
    optional = true,
    overrides = true,
    binds = binds,
    aliases = {
        ["<C-k><C-t>"] = "<leader>ut",
        ["<leader>bi"] = "<leader>fb",
        ["<leader>gl"] = "<leader>gb",
        ["<leader>gn"] = "]h",
        ["<leader>gp"] = "[h",
        ["<leader>gP"] = "<leader>gp",
        ["<leader>gt"] = "<leader>gg",
        ["<leader>gu"] = "<leader>gs",
        ["<leader>hp"] = "<leader>jw",
        ["<leader>lc"] = "<leader>la",
        ["<leader>lP"] = "<leader>le",
        ["<leader>lt"] = "<leader>xx",
        ["<leader>t<C-f>"] = "<leader>fg",
        ["<leader>tf"] = "<leader>ff",
        ["<leader>uc"] = "<leader>fc",
        ["<leader>uf"] = "<leader>e",
        ["<leader>ug"] = "<leader>r",
        ["<leader>ut"] = "<leader>ft",
        ["<leader>uu"] = "<leader>ou"
    }
})
return ____exports
