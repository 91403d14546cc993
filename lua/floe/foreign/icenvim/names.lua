-- Generated from src/foreign/icenvim/names.ts. Do not edit.
local ____exports = {}
--- The tables inside each shipped spec, server and theme that IceNvim has, and a file may reach through.
____exports.TABLES = {plugins = {
    ["blink-cmp"] = "dependencies event opts.appearance opts.cmdline.completion.menu opts.cmdline.keymap\n      opts.completion.accept.auto_brackets opts.completion.ghost_text opts.completion.menu.draw opts.completion.trigger\n      opts.sources.providers.snippets.opts.search_paths",
    bufferline = "dependencies",
    colorizer = "opts.options.parsers opts.options.display.virtualtext",
    dashboard = "opts.config.header opts.config.center opts.config.footer",
    ["flutter-tools"] = "dependencies opts.ui opts.decorations.statusline",
    gitsigns = "keys",
    ["grug-far"] = "keys",
    hop = "keys",
    ["indent-blankline"] = "opts.exclude.filetypes opts.indent.highlight",
    lualine = "dependencies opts.extensions opts.options.disabled_filetypes",
    mason = "dependencies opts.ui.icons",
    neogit = "keys opts.status opts.commit_editor",
    ["nvim-tree"] = "dependencies keys opts.git opts.filters.exclude opts.actions.open_file",
    ["nvim-treesitter"] = "dependencies opts.highlight opts.indent opts.incremental_selection",
    telescope = "keys opts.defaults.mappings.i opts.pickers.buffers.mappings.i opts.pickers.live_grep.mappings.i\n      opts.pickers.find_files.mappings.i opts.extensions.fzf",
    ["todo-comments"] = "dependencies keys",
    trouble = "keys",
    ["which-key"] = "opts.plugins.spelling opts.plugins.presets opts.win.wo"
}, lsp = {
    ["css-lsp"] = "setup.settings.css.lint setup.settings.less.lint setup.settings.scss.lint",
    ["emmet-ls"] = "setup.filetypes",
    gopls = "setup.settings.gopls.analyses",
    ["lua-language-server"] = "setup.settings.Lua.runtime.path setup.settings.Lua.diagnostics.globals setup.settings.Lua.hint\n      setup.settings.Lua.workspace.library setup.settings.Lua.telemetry",
    omnisharp = "setup",
    texlab = "setup",
    tinymist = "setup.settings",
    ["typescript-language-server"] = "setup"
}, colorschemes = {["gruvbox-light"] = "setup.italic", ["gruvbox-dark"] = "setup.italic", tokyonight = "setup.styles.comments setup.styles.keywords"}}
--- The same for the tables of `Ice` itself. Those of `lsp` and `keymap` are from IceNvim's earlier releases.
____exports.OWN_TABLES = "lazy.performance.rtp.disabled_plugins lazy.ui lsp.ensure_installed lsp.servers keymap.prefix"
--- The shipped specs that have a `config` in IceNvim, which a file may wrap.
____exports.CONFIGURED = {
    "colorizer",
    "dashboard",
    "mason",
    "neogit",
    "nvim-treesitter",
    "telescope"
}
--- Plugins that Floe does without: the module that does the job, or else what to do.
____exports.PLUGINS = {
    avante = "ai_chat",
    comment = "comments",
    copilot = "copilot",
    fidget = "lsp_progress",
    lspsaga = "lsp",
    ["markdown-preview"] = "markdown_render",
    ["null-ls"] = "format",
    ["nvim-cmp"] = "completion",
    ["nvim-transparent"] = "transparency",
    ["rust-tools"] = "rust",
    ["symbols-outline"] = "outline",
    ufo = "folding",
    undotree = "undo_tree",
    ayu = "",
    fittencode = "",
    github = "",
    neorg = "",
    neoscroll = "",
    nord = "",
    nui = "",
    ["nvim-notify"] = "",
    orgmode = "",
    project = "",
    tint = "",
    ["typst-preview"] = "",
    winsep = "",
    ["zen-mode"] = ""
}
--- Those whose `enabled` switches their module. For the others, that would take away more than the plugin gave.
____exports.SWITCHES = {
    "fidget",
    "nvim-transparent",
    "ufo",
    "undotree",
    "symbols-outline"
}
____exports.THEME_PLUGINS = {cyberdream = "scottmckendry/cyberdream.nvim", miasma = "xero/miasma.nvim", monet = "fynnfluegge/monet.nvim", vague = "vague-theme/vague.nvim"}
--- By key: the name for `:colorscheme`, whether it is light, and the variant that its `setup` picks.
____exports.THEMES = {
    ["cyberdream-dark"] = {"cyberdream", false, "dark"},
    ["cyberdream-light"] = {"cyberdream", true, "light"},
    ["cyberdream-muted"] = {"cyberdream", false, "muted"},
    ["gruvbox-dark"] = {"gruvbox"},
    ["kanagawa-dragon"] = {"kanagawa-dragon"},
    ["kanagawa-lotus"] = {"kanagawa-lotus", true},
    ["kanagawa-wave"] = {"kanagawa-wave"},
    miasma = {"miasma"},
    ["monet-dark"] = {"monet"},
    ["monet-light"] = {"monet", true},
    ["nightfox-carbon"] = {"carbonfox"},
    ["nightfox-dawn"] = {"dawnfox", true},
    ["nightfox-day"] = {"dayfox", true},
    ["nightfox-dusk"] = {"duskfox"},
    ["nightfox-nord"] = {"nordfox"},
    ["nightfox-tera"] = {"terafox"},
    vague = {"vague"}
}
____exports.SYMBOLS = {
    Affirmative = "✓ ",
    Negative = "✗ ",
    Pending = "➜ ",
    RenamePrompt = "➤ ",
    Dos = "dos ",
    Mac = "mac ",
    Unix = "unix ",
    CodeAction = "! ",
    Component = "◇ ",
    Definition = "→ ",
    Diagnostic = "! ",
    Fragment = "◇ ",
    LspSagaFinder = "? ",
    Array = "[] ",
    Boolean = "◐ ",
    Key = "◆ ",
    Namespace = "{} ",
    Null = "∅ ",
    Number = "# ",
    Object = "{} ",
    Package = "□ ",
    String = "\" "
}
--- IceNvim's keys by id: the modes, and the key.
____exports.KEYS = {
    black_hole_register = {"nv", "\\"},
    buffer_delete = {"n", "<leader>bd"},
    buffer_delete_others = {"n", "<leader>bo"},
    buffer_next = {"n", "<leader>bl"},
    buffer_prev = {"n", "<leader>bh"},
    clear_cmd_line = {"nivt", "<C-g>"},
    cmd_backward = {"c", "<C-b>"},
    cmd_end = {"c", "<C-e>"},
    cmd_forward = {"c", "<C-f>"},
    cmd_home = {"c", "<C-a>"},
    cmd_word_backward = {"c", "<A-b>"},
    cmd_word_forward = {"c", "<A-f>"},
    comment_above = {"n", "gcO"},
    comment_below = {"n", "gco"},
    comment_end = {"n", "gcA"},
    comment_line = {"n", "gcc"},
    disable_ctrl_left_mouse = {"n", "<C-LeftMouse>"},
    disable_right_mouse = {"nivt", "<RightMouse>"},
    join_lines = {"nv", "J"},
    lazy_profile = {"n", "<leader>ul"},
    new_line_above_normal = {"n", "<A-O>"},
    new_line_below_normal = {"n", "<A-o>"},
    normal_mode_in_terminal = {"t", "<Esc>"},
    open_html_file = {"n", "<A-b>"},
    open_terminal = {"n", "<C-t>"},
    quickfix_close = {"n", "<leader>qc"},
    quickfix_next = {"n", "<leader>qn"},
    quickfix_open = {"n", "<leader>qo"},
    quickfix_prev = {"n", "<leader>qp"},
    save_file = {"niv", "<C-s>"},
    undo = {"nivtc", "<C-z>"},
    undotree = {"n", "<leader>uu"},
    visual_line = {"n", "V"}
}
return ____exports
