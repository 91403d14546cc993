-- Generated from src/config/template.ts. Do not edit.
local ____exports = {}
--- What a missing lua/custom/init.lua is made from.
____exports.TEMPLATE = "-- Your settings. Git ignores this folder, and Floe never rewrites this file.\n-- custom.example/ shows more, and :Floe check finds mistakes.\n\n-- Ice.lsp.pyright.enabled = true\n-- Ice.modules.typescript.enabled = true\n-- Ice.format_on_save = true\n-- Ice.icons = false -- if your terminal has no Nerd Font\n-- Ice.remap = { [\"<leader>ff\"] = \"<C-p>\" }\n-- Ice.plugins[\"nvim-tree\"].opts.view.width = 40\n-- vim.o.relativenumber = false\n\n"
return ____exports
