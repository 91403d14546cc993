-- Generated from modules/features/sessions/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local whenSeen = ____api.whenSeen
--- Text may be piped in with no `-`.
local piped = false
local module
module = defineModule({
    description = "Restores the project's files and windows when Neovim is started with nothing to do",
    role = "sessions",
    provider = "floe",
    rivals = "auto-session persistence.nvim persisted.nvim resession.nvim possession.nvim neovim-session-manager mini.sessions mini.nvim:sessions vim-obsession",
    optional = true,
    settings = {restore = true},
    exports = {
        restore = function() return require("floe.modules.features.sessions.sessions").restoreNow() end,
        restoreLast = function() return require("floe.modules.features.sessions.sessions").restoreLast() end,
        pick = function() return require("floe.modules.features.sessions.sessions").pick() end,
        keep = function() return require("floe.modules.features.sessions.sessions")["end"]() end,
        save = function() return require("floe.modules.features.sessions.sessions").saveNow() end,
        forget = function() return require("floe.modules.features.sessions.sessions").forget() end,
        roots = function() return require("floe.modules.features.sessions.sessions").roots() end,
        stop = function() return require("floe.modules.features.sessions.sessions").stop() end
    },
    binds = function() return bind(
        "<leader>s",
        {
            bind(
                "s",
                function() return require("floe.modules.features.sessions.sessions").saveNow() end,
                "Save this project's session"
            ),
            bind(
                "r",
                function() return require("floe.modules.features.sessions.sessions").restoreNow() end,
                "Restore this project's session"
            ),
            bind(
                "p",
                function() return require("floe.modules.features.sessions.sessions").pick() end,
                "Pick a session"
            ),
            bind(
                "d",
                function() return require("floe.modules.features.sessions.sessions").forget() end,
                "Delete this project's session"
            )
        },
        "+session"
    ) end,
    autocmds = {
        autocmd(
            "StdinReadPre",
            function()
                piped = true
                return piped
            end
        ),
        autocmd(
            "VimEnter",
            function() return piped or whenSeen(function() return require("floe.modules.features.sessions.sessions").begin(module.settings.restore) end) end,
            {nested = true}
        ),
        autocmd(
            "VimLeavePre",
            function() return require("floe.modules.features.sessions.sessions")["end"]() end
        )
    }
})
____exports.default = module
return ____exports
