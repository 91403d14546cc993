-- Generated from modules/features/picker/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local function extra(lhs, rhs, name, within)
    return bind(lhs, rhs, name, {yields = true, within = within})
end
local function pick(lhs, picker, name, fallback)
    return bind(lhs, ("<Cmd>Telescope " .. picker) .. "<CR>", name, {fallback = fallback})
end
local function serveSelect()
    local own = vim.ui.select
    local ____string_find_2 = string.find
    local ____opt_0 = debug.getinfo(own, "S")
    if (____string_find_2(____opt_0 and ____opt_0.source or "", "vim[/\\]ui%.?l?u?a?$")) == nil then
        return
    end
    vim.ui.select = function(items, options, done) return require("floe.modules.features.picker.lists").select(items, options, done) or own(items, options, done) end
end
local module
module = defineModule({
    description = "Find files, text, symbols, commits and help with telescope",
    role = "picker",
    provider = "telescope",
    rivals = "mini.pick mini.nvim:pick fzf.vim ctrlp.vim LeaderF vim-clap",
    plugins = {telescope = plugin(
        "nvim-telescope/telescope.nvim",
        {
            reads = {".gitignore", ".ignore", ".rgignore", ".fdignore"},
            evidence = "rg and fd take only patterns from these. previewers/: a file is shown as text, and the check by shell is off.",
            dependencies = {plugin("nvim-lua/plenary.nvim", {reads = {}, evidence = "A library. filetype.lua loads its tables from 'runtimepath' only."})},
            cmd = "Telescope",
            opts = {defaults = {sorting_strategy = "ascending", dynamic_preview_title = true, layout_config = {prompt_position = "top", horizontal = {preview_cutoff = 80, preview_width = 0.55}}}, pickers = {}, extensions = {}}
        }
    )},
    configs = {telescope = function(_, opts) return require("floe.modules.features.picker.telescope").setup(opts) end},
    actions = {
        previews = {
            plugins = "telescope",
            action = function() return require("floe.modules.features.picker.telescope").guardPreviews() end
        },
        symbols = {
            plugins = "telescope",
            action = function() return require("floe.modules.features.picker.symbols").provideLocals() end
        }
    },
    exports = {
        showPlaces = function(title, places) return require("floe.modules.features.picker.lists").showPlaces(title, places) end,
        showTabs = function(names, first, rowsOf) return require("floe.modules.features.picker.lists").showTabs(names, first, rowsOf) end
    },
    settings = {select = true},
    autocmds = {autocmd(
        "User",
        function() return module.settings.select and serveSelect() end,
        {pattern = "FloeReady"}
    )},
    binds = {
        bind(
            "<leader>?",
            function() return require("floe.modules.features.picker.reference").open() end,
            "Help, commands, keys and options"
        ),
        bind(
            "<leader>f",
            {
                pick(
                    "f",
                    "find_files",
                    "Files",
                    function() return require("floe.modules.features.picker.stock").find() end
                ),
                pick(
                    "g",
                    "live_grep",
                    "Grep",
                    function() return require("floe.modules.features.picker.stock").grep() end
                ),
                pick("b", "buffers", "Buffers", ":buffer "),
                pick("h", "help_tags", "Help", ":help "),
                pick("r", "oldfiles", "Recent files", "<Cmd>browse oldfiles<CR>"),
                pick("w", "grep_string", "Word under the cursor"),
                pick("k", "keymaps", "Keys"),
                pick("d", "diagnostics", "Diagnostics"),
                bind(
                    "s",
                    function() return require("floe.modules.features.picker.symbols").ofFile() end,
                    "Symbols",
                    {within = "file"}
                ),
                pick(".", "resume", "Resume the last search"),
                extra(
                    "F",
                    function() return require("floe.modules.features.picker.searches").findIgnored() end,
                    "Files, with ignored ones"
                ),
                extra(
                    "G",
                    function() return require("floe.modules.features.picker.searches").grepWithin() end,
                    "Grep in a folder or glob"
                ),
                extra(
                    "S",
                    function() return require("floe.modules.features.picker.symbols").ofWorkspace() end,
                    "Symbols of the workspace",
                    "main"
                ),
                extra("m", "<Cmd>Telescope marks<CR>", "Marks", "main"),
                extra(":", "<Cmd>Telescope command_history<CR>", "Command history"),
                extra("q", "<Cmd>Telescope quickfix<CR>", "Quickfix list")
            },
            "+find",
            {needs = "telescope"}
        ),
        bind(
            "<leader>g",
            {
                extra(
                    "f",
                    function() return require("floe.modules.features.picker.git").pick("git_status") end,
                    "Changed files"
                ),
                extra(
                    "L",
                    function() return require("floe.modules.features.picker.git").pick("git_commits") end,
                    "Commits"
                ),
                extra(
                    "h",
                    function() return require("floe.modules.features.picker.git").pick("git_bcommits") end,
                    "History of this file",
                    "file"
                ),
                extra(
                    "B",
                    function() return require("floe.modules.features.picker.git").pick("git_branches") end,
                    "Branches"
                )
            },
            "+git",
            {needs = "telescope"}
        )
    }
})
____exports.default = module
return ____exports
