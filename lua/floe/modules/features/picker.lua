-- Generated from modules/features/picker/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local role = ____api.role
local ____index = require("floe.modules.features.picker.fzf_lua")
local fzfLua = ____index.fzfLua
local fzfLuaGuards = ____index.fzfLuaGuards
local ____index = require("floe.modules.features.picker.mini")
local mini = ____index.mini
local ____index = require("floe.modules.features.picker.snacks")
local snacks = ____index.snacks
local snacksGuards = ____index.snacksGuards
local ____index = require("floe.modules.features.picker.telescope")
local telescope = ____index.telescope
local telescopeActions = ____index.telescopeActions
local function list(lhs, name, title, more)
    return bind(
        lhs,
        function() return require("floe.modules.features.picker.keys").open(name) end,
        title,
        more
    )
end
--- These are there before the plugin is, with Neovim's own commands.
local function always(lhs, name, title)
    local function open()
        return require("floe.modules.features.picker.keys").open(name)
    end
    return bind(lhs, open, title, {fallback = open})
end
local function serveSelect()
    local own = vim.ui.select
    local ____string_find_2 = string.find
    local ____opt_0 = debug.getinfo(own, "S")
    if (____string_find_2(____opt_0 and ____opt_0.source or "", "vim[/\\]ui%.?l?u?a?$")) == nil then
        return
    end
    vim.ui.select = function(items, options, done)
        local ____opt_5 = role("picker")
        local ____opt_3 = ____opt_5 and ____opt_5.select
        return ____opt_3 and ____opt_3(items, options, done) or own(items, options, done)
    end
end
local module
module = defineModule(__TS__ObjectAssign(
    {},
    telescope,
    {
        description = "Find files, text, symbols, commits and help with telescope, snacks or fzf-lua",
        role = "picker",
        rivals = "fzf.vim ctrlp.vim LeaderF vim-clap",
        modules = {snacks = snacks, ["fzf-lua"] = fzfLua, ["mini-pick"] = mini},
        actions = __TS__ObjectAssign({}, telescopeActions, {snacks = snacksGuards, ["fzf-lua"] = fzfLuaGuards}),
        settings = {select = true},
        autocmds = {autocmd(
            "User",
            function() return module.settings.select and serveSelect() end,
            {pattern = "FloeReady"}
        )},
        binds = {
            bind(
                "<leader>?",
                function() return require("floe.modules.features.picker.common.reference").open() end,
                "Help, commands, keys and options"
            ),
            bind(
                "<leader>f",
                {
                    always("f", "files", "Files"),
                    always("g", "grep", "Grep"),
                    always("b", "buffers", "Buffers"),
                    always("h", "help", "Help"),
                    always("r", "recent", "Recent files"),
                    list("w", "word", "Word under the cursor"),
                    list("k", "keys", "Keys"),
                    list("d", "diagnostics", "Diagnostics"),
                    list("s", "symbols", "Symbols", {within = "file"}),
                    list(".", "resume", "Resume the last search"),
                    bind(
                        "F",
                        function() return require("floe.modules.features.picker.keys").open("files", {ignored = true}) end,
                        "Files, with ignored ones",
                        {yields = true}
                    ),
                    bind(
                        "G",
                        function() return require("floe.modules.features.picker.keys").grepWithin() end,
                        "Grep in a folder or glob",
                        {yields = true}
                    ),
                    list("S", "workspace_symbols", "Symbols of the workspace", {yields = true, within = "main"}),
                    list("m", "marks", "Marks", {yields = true, within = "main"}),
                    list(":", "command_history", "Command history", {yields = true}),
                    list("q", "quickfix", "Quickfix list", {yields = true})
                },
                "+find",
                {needs = "role:picker"}
            ),
            bind(
                "<leader>g",
                {
                    list("f", "git_status", "Changed files", {yields = true}),
                    list("L", "git_commits", "Commits", {yields = true}),
                    list("h", "git_file_history", "History of this file", {yields = true, within = "file"}),
                    list("B", "git_branches", "Branches", {yields = true})
                },
                "+git",
                {needs = "role:picker"}
            )
        }
    }
))
____exports.default = module
return ____exports
