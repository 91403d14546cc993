-- Generated from modules/features/dashboard/screen.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local load = ____api.load
local setupPlugin = ____api.setupPlugin
local symbol = ____api.symbol
local use = ____api.use
--- Flags that give Neovim something to do, or to show.
local BUSY = {"^%+", "^%-$", "^%-[cSqtrLsdRMmbeElop]"}
local function button(____bindingPattern0)
    local command
    local icon
    local label
    local key
    key = ____bindingPattern0.key
    label = ____bindingPattern0.label
    icon = ____bindingPattern0.icon
    if icon == nil then
        icon = ""
    end
    command = ____bindingPattern0.command
    local function run()
        return vim.cmd(command)
    end
    return {
        type = "button",
        val = vim.trim(((Ice.icons and symbol(icon) or "") .. "  ") .. label),
        on_press = run,
        opts = {
            position = "center",
            width = 32,
            shortcut = key,
            align_shortcut = "right",
            hl_shortcut = "Keyword",
            keymap = {"n", key, run, {nowait = true, desc = label}}
        }
    }
end
function ____exports.setup(____bindingPattern0)
    local buttons
    local header
    header = ____bindingPattern0.header
    buttons = ____bindingPattern0.buttons
    local shown = __TS__ArrayFilter(
        buttons,
        function(____, ____bindingPattern0)
            local needs
            needs = ____bindingPattern0.needs
            return needs == nil or isInstalled(needs)
        end
    )
    local height = #header + 2 + #shown * 2
    setupPlugin(
        "alpha",
        {
            layout = {
                {
                    type = "padding",
                    val = function() return math.max(
                        0,
                        math.floor((vim.o.lines - height) / 2) - 1
                    ) end
                },
                {type = "text", val = header, opts = {position = "center", hl = "Function"}},
                {type = "padding", val = 2},
                {
                    type = "group",
                    val = __TS__ArrayMap(
                        shown,
                        function(____, row) return button(row) end
                    ),
                    opts = {spacing = 1}
                }
            },
            opts = {autostart = false}
        }
    )
end
function ____exports.greet()
    local busy = __TS__ArraySome(
        __TS__ArraySlice(vim.v.argv, 1),
        function(____, word) return __TS__ArraySome(
            BUSY,
            function(____, pattern) return (string.find(word, pattern)) ~= nil end
        ) end
    )
    local empty = vim.api.nvim_buf_get_name(0) == "" and vim.fn.line2byte(vim.fn.line("$") + 1) == -1 and not vim.bo.modified
    if busy or not empty or #vim.api.nvim_list_uis() == 0 or not load("dashboard", "start screen") then
        return
    end
    use("alpha").start(true)
end
return ____exports
