-- The common edits. Copy what you want to lua/custom/init.lua.

-- Options are set as in any Neovim config.
vim.o.relativenumber = false

-- One flag gives a language its server, parser and formatter.
Ice.modules.python.enabled = true
Ice.lsp.pyright.setup = { settings = { python = { analysis = { typeCheckingMode = "strict" } } } }
Ice.format_on_save = true

-- Features are switched the same way.
Ice.modules.terminal.enabled = true
Ice.modules.jump.enabled = false

-- Move or remove a default key, and add one of your own.
Ice.remap = { ["<leader>ff"] = "<C-p>", ["<leader>q"] = false }
Ice.keymap.general.write_all = { "n", "<leader>W", "<Cmd>wall<CR>" }

-- A plugin's options.
Ice.plugins["nvim-tree"].opts.view.width = 40

-- The look.
Ice.colorscheme = "kanagawa"
Ice.highlights.Comment = { italic = false }

-- For one filetype.
Ice.ft:set("markdown", function()
  vim.bo.textwidth = 80
end)

-- The settings of the module in modules/notes.lua.
Ice.modules.notes.settings.heading = "# Journal"
