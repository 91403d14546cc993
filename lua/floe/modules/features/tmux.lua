-- Generated from modules/features/tmux.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local tables = ____api.tables
local WAYS = {h = "Left", j = "Down", k = "Up", l = "Right"}
____exports.default = defineModule({
    description = "One set of keys to move between Neovim's windows and tmux's panes",
    optional = true,
    overrides = true,
    plugins = {["tmux-navigator"] = plugin(
        "christoomey/vim-tmux-navigator",
        {
            reads = {},
            evidence = "plugin/tmux_navigator.vim: it runs only tmux, on the socket in $TMUX, with no name of a file.",
            cmd = {
                "TmuxNavigateLeft",
                "TmuxNavigateDown",
                "TmuxNavigateUp",
                "TmuxNavigateRight",
                "TmuxNavigatePrevious"
            },
            init = function()
                local ____vim_g_0, ____tmux_navigator_no_mappings_1 = vim.g, "tmux_navigator_no_mappings"
                if ____vim_g_0[____tmux_navigator_no_mappings_1] == nil then
                    ____vim_g_0[____tmux_navigator_no_mappings_1] = 1
                end
                return vim.g.tmux_navigator_no_mappings
            end
        }
    )},
    binds = function() return __TS__ArrayMap(
        tables.entries(WAYS),
        function(____, ____bindingPattern0)
            local way
            local key
            key = ____bindingPattern0[1]
            way = ____bindingPattern0[2]
            return bind(
                ("<C-" .. key) .. ">",
                ("<Cmd>TmuxNavigate" .. way) .. "<CR>",
                "Window or pane: " .. string.lower(way),
                {needs = "tmux-navigator", fallback = "<C-w>" .. key}
            )
        end
    ) end
})
return ____exports
