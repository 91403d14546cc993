-- Generated from modules/features/terminal.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local notice = ____api.notice
local patch = ____api.patch
local plugin = ____api.plugin
local use = ____api.use
local TOGGLE = "<Cmd>execute v:count . 'ToggleTerm'<CR>"
local function insertOnlyThere()
    local ____use_result_0 = use("toggleterm.terminal")
    local Terminal = ____use_result_0.Terminal
    local mode = ____use_result_0.mode
    patch(
        "toggleterm: set_mode",
        Terminal,
        "set_mode",
        function(set) return function(terminal, wanted)
            if wanted ~= mode.INSERT then
                return set(terminal, wanted)
            end
            vim.schedule(function() return vim.api.nvim_get_current_buf() == terminal.bufnr and vim.cmd("startinsert") end)
        end end
    )
end
local function openFromFloats()
    patch(
        "toggleterm: is_float",
        "toggleterm.ui",
        "is_float",
        function(is) return function(window) return window ~= nil and is(window) end end
    )
end
local function sayNoRoom()
    patch(
        "toggleterm: notify",
        "toggleterm.utils",
        "notify",
        function(notify) return function(text, level)
            if __TS__StringIncludes(
                tostring(text),
                "E36:"
            ) then
                notice("the screen has no room for a terminal", "warn")
            else
                notify(text, level)
            end
        end end
    )
end
____exports.default = defineModule({
    description = "Terminals that keep running while they are hidden; a count picks one",
    role = "terminal",
    provider = "toggleterm",
    rivals = "vim-floaterm FTerm.nvim nvterm floaterm neoterm",
    steps_aside = true,
    plugins = {toggleterm = plugin("akinsho/toggleterm.nvim", {reads = {}, evidence = "terminal.lua: it starts your shell when you ask, and reads no file of a project.", cmd = {"ToggleTerm", "TermExec", "TermSelect"}, opts = {size = 14, shade_terminals = false, persist_mode = false, float_opts = {border = "rounded"}}})},
    actions = {mode = {plugins = "toggleterm", action = insertOnlyThere}, floats = {plugins = "toggleterm", action = openFromFloats}, room = {plugins = "toggleterm", action = sayNoRoom}},
    binds = function() return {
        bind("<A-t>", TOGGLE, "Toggle the terminal", {needs = "toggleterm", mode = {"n", "t"}, within = "window", yields = true}),
        bind("<leader>ot", TOGGLE, "Terminal", {needs = "toggleterm", yields = true})
    } end
})
return ____exports
