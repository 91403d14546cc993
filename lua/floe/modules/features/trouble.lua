-- Generated from modules/features/trouble.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local patch = ____api.patch
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local windows = ____api.windows
local function plainIcons()
    local kinds = {}
    for kind in pairs(use("vim.lsp.protocol").SymbolKind) do
        if type(kind) == "string" then
            kinds[kind] = ""
        end
    end
    return {icons = {indent = {fold_open = "▾ ", fold_closed = "▸ "}, folder_closed = "", folder_open = "", kinds = kinds}}
end
local function useFileWindow()
    patch(
        "trouble: jump",
        "trouble.view",
        "jump",
        function(jump) return function(view, ...)
            view.main = function() return {win = windows.forFile()} end
            local ok, item = pcall(jump, view, ...)
            view.main = nil
            if not ok and __TS__StringIncludes(
                tostring(item),
                "Invalid cursor line"
            ) then
                return vim.cmd("normal! G")
            end
            local ____ok_0
            if ok then
                ____ok_0 = item
            else
                ____ok_0 = error(item, 0)
            end
            return ____ok_0
        end end
    )
end
local function floatWithoutRoom()
    local over = {relative = "editor", size = {width = 1, height = 1}, position = {0, 0}}
    patch(
        "trouble: mount_split",
        "trouble.view.window",
        "mount_split",
        function(split) return function(window, options)
            local ____vim_o_1 = vim.o
            local eventignore = ____vim_o_1.eventignore
            if (pcall(split, window, options)) then
                return
            end
            vim.o.eventignore = eventignore
            use("trouble.view.window").mount_float(window, over)
        end end
    )
end
local function followOnlyDrawn()
    patch(
        "trouble: follow",
        "trouble.view",
        "follow",
        function(follow) return function(view)
            local ____view_win_2 = view.win
            local buf = ____view_win_2.buf
            local lines = buf ~= nil and vim.api.nvim_buf_is_valid(buf) and vim.api.nvim_buf_line_count(buf) or 0
            return lines >= table.maxn(view.renderer._locations) and follow(view)
        end end
    )
end
____exports.default = defineModule({
    description = "Lists of diagnostics and quickfix entries",
    plugins = {trouble = plugin("folke/trouble.nvim", {reads = {}, evidence = "lua/: it starts no program, and evaluates only the arguments of its command.", cmd = "Trouble", opts = {warn_no_results = false, open_no_results = true, keys = {i = false}}})},
    configs = {trouble = function(_, opts) return setupPlugin("trouble", opts, plainIcons) end},
    actions = {window = {plugins = "trouble", action = useFileWindow}, room = {plugins = "trouble", action = floatWithoutRoom}, follow = {plugins = "trouble", action = followOnlyDrawn}},
    binds = bind(
        "<leader>x",
        {
            bind(
                "x",
                "<Cmd>Trouble diagnostics toggle<CR>",
                "Diagnostics",
                {fallback = function() return vim.diagnostic.setqflist() end}
            ),
            bind("b", "<Cmd>Trouble diagnostics toggle filter.buf=0<CR>", "Diagnostics of this buffer"),
            bind("q", "<Cmd>Trouble qflist toggle<CR>", "Quickfix list", {fallback = "<Cmd>copen<CR>"})
        },
        "+lists",
        {needs = "trouble"}
    )
})
return ____exports
