-- Generated from src/lifecycle/import/kinds/lazyvim_differences.ts. Do not edit.
local ____exports = {}
____exports.UNLIKE = {"Unless you have specs for them, Floe's own modules stand in for noice.nvim, mini.pairs, mini.ai, mini.icons, persistence.nvim and ts-comments.nvim, and for the start screen, guides and scrolling of snacks.", "These options are Floe's: `statuscolumn` `formatexpr` `foldexpr` `indentexpr` `wildmode` `cmdheight`. Fish scripts have no fish_indent until you enable fish.", "The command line completes with Neovim's own menu, and not with the keys of blink.cmp or nvim-cmp.", "These keys are not LazyVim's: <leader>L <leader>gi <leader>gI <leader>gp <leader>gP <leader>sp <leader>sT <leader>up <leader>dpp <leader>dph <leader>dps <leader>snl <leader>snh <leader>sna <leader>snd <leader>snt <C-b> <C-f> <S-CR>. Without snacks as the picker, its other lists may differ too."}
--- By extra: its plugin, and what Floe does the job with.
____exports.REPLACED = {
    ["ai.avante"] = {"avante.nvim", "CodeCompanion, on <leader>ac"},
    ["ai.claudecode"] = {"claudecode.nvim", "a terminal for the agent, on <leader>aa"},
    ["ai.copilot"] = {"copilot.lua", "Neovim's inline completion, on <C-l>"},
    ["ai.copilot-chat"] = {"CopilotChat.nvim", "CodeCompanion, on <leader>ac and not <leader>aa <leader>ax <leader>aq <leader>ap"},
    ["ai.sidekick"] = {"sidekick.nvim", "a terminal for the agent, on <leader>aa"},
    ["coding.mini-comment"] = {"mini.comment", "Neovim's gc"},
    ["coding.mini-snippets"] = {"mini.snippets", "Neovim's snippets"},
    ["editor.leap"] = {"leap.nvim", "flash, on `s` and `S`, and not gs"},
    ["editor.mini-diff"] = {"mini.diff", "gitsigns, with no <leader>go"},
    ["editor.outline"] = {"outline.nvim", "aerial"},
    ["lsp.none-ls"] = {"none-ls.nvim", "conform and nvim-lint"},
    ["ui.mini-indentscope"] = {"mini.indentscope", "indent-blankline"},
    ["ui.mini-starter"] = {"mini.starter", "alpha"},
    ["util.mini-hipatterns"] = {"mini.hipatterns", "nvim-colorizer"}
}
--- By extra: the plugins, servers, formatters and keys of it that do not come.
____exports.LEFT_BEHIND = {
    ["coding.mini-surround"] = "gsn",
    ["dap.core"] = "nvim-dap-virtual-text <leader>ds",
    ["editor.dial"] = "dial.nvim <C-a> <C-x> g<C-a> g<C-x>",
    ["editor.illuminate"] = "vim-illuminate <leader>ux",
    ["editor.overseer"] = "overseer.nvim <leader>ow <leader>oo <leader>ot",
    ["editor.refactoring"] = "refactoring.nvim",
    ["formatting.biome"] = "biome-check; biome runs where a project configures it",
    ["lang.ansible"] = "nvim-ansible <leader>ta",
    ["lang.clangd"] = "clangd_extensions.nvim <leader>ch",
    ["lang.docker"] = "docker_compose_language_service",
    ["lang.dotnet"] = "fsautocomplete fantomas",
    ["lang.elixir"] = "<leader>cp <leader>cP",
    ["lang.erlang"] = "erlangls",
    ["lang.haskell"] = "haskell-tools.nvim cabal_fmt",
    ["lang.markdown"] = "markdown-preview.nvim <leader>cp markdownlint-cli2 markdown-toc",
    ["lang.php"] = "phpactor phpcsfixer",
    ["lang.python"] = "venv-selector.nvim <leader>cv nvim-dap-python",
    ["lang.rego"] = "regols",
    ["lang.ruby"] = "the server rubocop, and erb_format",
    ["lang.scala"] = "nvim-metals <leader>me <leader>mc <leader>mh",
    ["lang.solidity"] = "solidity_ls",
    ["lang.sql"] = "vim-dadbod-ui <leader>D and sqlfluff for mysql and plsql",
    ["lang.terraform"] = "packer_fmt, and terraform_fmt for the filetype tf",
    ["lang.tex"] = "vimtex",
    ["lang.typescript"] = "vtsls and its keys gR <leader>cM <leader>cD <leader>cV; the server is ts_ls",
    ["lang.typescript.biome"] = "biome-check; biome runs where a project configures it",
    ["lang.typescript.oxc"] = "oxfmt; oxlint runs where a project configures it",
    ["lang.typescript.tsgo"] = "tsgo",
    ["lang.typst"] = "typst-preview.nvim <leader>cp <leader>cP",
    ["lang.vue"] = "vtsls",
    ["ui.edgy"] = "edgy.nvim <leader>ue <leader>uE",
    ["ui.treesitter-context"] = "<leader>ut",
    ["util.octo"] = "octo.nvim",
    ["util.project"] = "project.nvim",
    ["util.rest"] = "kulala.nvim"
}
return ____exports
