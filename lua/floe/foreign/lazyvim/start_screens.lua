-- Generated from src/foreign/lazyvim/start_screens.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____registry = require("floe.manager.registry")
local use = ____registry.use
____exports.BUTTONS = {
    {"f", "Find a file", "lua LazyVim.pick.open(\"files\")"},
    {"n", "New file", "lua vim.cmd.enew() vim.cmd.startinsert()"},
    {"g", "Find text", "lua LazyVim.pick.open(\"grep\")"},
    {"r", "Recent files", "lua LazyVim.pick.open(\"oldfiles\")"},
    {"c", "Your config files", "lua LazyVim.pick.config_files()()"},
    {"s", "Restore the session", "call feedkeys(g:mapleader . \"qs\")"},
    {"x", "Modules", "Floe modules"},
    {"l", "Plugins", "Floe plugins"},
    {"q", "Quit", "confirm qall"}
}
function ____exports.doom()
    local center = __TS__ArrayMap(
        ____exports.BUTTONS,
        function(____, ____bindingPattern0)
            local action
            local desc
            local key
            key = ____bindingPattern0[1]
            desc = ____bindingPattern0[2]
            action = ____bindingPattern0[3]
            return {
                key = key,
                desc = string.format("%-30s", desc),
                action = action
            }
        end
    )
    return {theme = "doom", hide = {statusline = false}, config = {header = {"", "Floe", ""}, center = center, footer = {}}}
end
function ____exports.alpha()
    local theme = use("alpha.themes.dashboard")
    theme.section.buttons.val = __TS__ArrayMap(
        ____exports.BUTTONS,
        function(____, ____bindingPattern0)
            local command
            local label
            local key
            key = ____bindingPattern0[1]
            label = ____bindingPattern0[2]
            command = ____bindingPattern0[3]
            return theme.button(key, label, ("<Cmd>" .. command) .. "<CR>")
        end
    )
    return theme
end
return ____exports
