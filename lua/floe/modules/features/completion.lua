-- Generated from modules/features/completion/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local load = ____api.load
local plugin = ____api.plugin
local ACTIONS = {
    "show_completion",
    "hide_completion",
    "prev_item",
    "next_item",
    "confirm",
    "doc_up",
    "doc_down"
}
--- Vim's own keys for a menu, which work beside those of `Ice.lsp.keymap.cmp`.
local USUAL = {
    {"<C-n>", "next_item"},
    {"<Down>", "next_item"},
    {"<C-p>", "prev_item"},
    {"<Up>", "prev_item"},
    {"<C-y>", "confirm"},
    {"<C-e>", "hide_completion"}
}
local function nameOf(action)
    return "Completion: " .. (string.gsub(action, "_", " "))
end
local function extra(lhs, keys, name, mode)
    if mode == nil then
        mode = "i"
    end
    return bind(lhs, keys, name, {mode = mode, passthrough = true, yields = true})
end
local function binds()
    local rows = __TS__ArrayMap(
        USUAL,
        function(____, ____bindingPattern0)
            local action
            local lhs
            lhs = ____bindingPattern0[1]
            action = ____bindingPattern0[2]
            return extra(
                lhs,
                function() return require("floe.modules.features.completion.engines").perform(action, lhs) end,
                nameOf(action)
            )
        end
    )
    __TS__ArrayPush(
        rows,
        extra(
            "<CR>",
            function() return require("floe.modules.features.completion.engines").enter() end,
            "Completion: accept the item that you chose"
        ),
        extra(
            "<BS>",
            function() return vim.snippet.active() and "<C-g>\"_c" or nil end,
            "Clear a snippet's field",
            "s"
        )
    )
    for ____, lhs in ipairs(module.settings.command_line and ({"<Up>", "<Down>", "<Left>", "<Right>"}) or ({})) do
        rows[#rows + 1] = extra(
            lhs,
            function() return require("floe.modules.features.completion.command_line").arrow(lhs) end,
            "As usual, until an item is chosen",
            "c"
        )
    end
    for ____, action in ipairs(ACTIONS) do
        do
            local ____opt_2 = Ice.lsp.keymap
            local ____opt_0 = ____opt_2 and ____opt_2.cmp
            local lhs = ____opt_0 and ____opt_0[action]
            if lhs == nil or lhs == false then
                goto __continue12
            end
            rows[#rows + 1] = bind(
                lhs,
                function() return require("floe.modules.features.completion.engines").perform(action, lhs) end,
                nameOf(action),
                {mode = "i", passthrough = true}
            )
        end
        ::__continue12::
    end
    return rows
end
local function wantsBlink()
    return module.settings.engine == "blink"
end
module = defineModule({
    description = "Completion and snippets",
    role = "completion",
    provider = "blink",
    rivals = "mini.completion mini.nvim:completion coc.nvim coq_nvim ddc.vim deoplete.nvim YouCompleteMe asyncomplete.vim magazine.nvim care.nvim",
    settings = {engine = "blink", command_line = true, compiled_matcher = true},
    plugins = {
        ["blink-cmp"] = plugin(
            "saghen/blink.cmp",
            {
                reads = {},
                evidence = "sources/: paths and buffers are read as text, and snippets only from your config and 'runtimepath'.",
                branch = "v1",
                main = "blink.cmp",
                lazy = true,
                enabled = wantsBlink,
                opts = {
                    keymap = {preset = "none"},
                    cmdline = {enabled = false},
                    fuzzy = {implementation = "lua"},
                    completion = {list = {selection = {auto_insert = false}}, documentation = {auto_show = true}},
                    signature = {enabled = true},
                    sources = {default = {"lsp", "path", "snippets", "buffer"}},
                    enabled = function() return vim.bo.buftype ~= "prompt" and vim.b.completion ~= false and not isBig() end
                }
            }
        ),
        snippets = plugin("rafamadriz/friendly-snippets", {reads = {}, evidence = "snippets/: JSON only, with no code for Neovim to load.", lazy = true, enabled = wantsBlink})
    },
    configs = {["blink-cmp"] = function(_, opts) return require("floe.modules.features.completion.engines").setupBlink(opts, module.settings.compiled_matcher) end},
    actions = {snippets = {
        plugins = "blink-cmp",
        action = function() return load("snippets", "plugin blink.cmp") end
    }},
    binds = binds,
    autocmds = {
        autocmd(
            {"InsertEnter", "LspAttach"},
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return require("floe.modules.features.completion.engines").prepare(buf)
            end
        ),
        autocmd(
            "ModeChanged",
            function() return _G.package.loaded["vim.snippet"] ~= nil and require("floe.modules.features.completion.engines").endSnippet() end,
            {pattern = "[is]*:n"}
        ),
        autocmd(
            "CmdlineChanged",
            function() return module.settings.command_line and require("floe.modules.features.completion.command_line").typed() end,
            {pattern = ":"}
        )
    }
})
____exports.default = module
return ____exports
