/** What a missing lua/custom/init.lua is made from. */
export const TEMPLATE = `-- Your settings. Git ignores this folder, and Floe never rewrites this file.
-- custom.example/ shows more, and :Floe check finds mistakes.

-- Ice.lsp.pyright.enabled = true
-- Ice.modules.typescript.enabled = true
-- Ice.format_on_save = true
-- Ice.icons = false -- if your terminal has no Nerd Font
-- Ice.remap = { ["<leader>ff"] = "<C-p>" }
-- Ice.plugins["nvim-tree"].opts.view.width = 40
-- vim.o.relativenumber = false

`;
