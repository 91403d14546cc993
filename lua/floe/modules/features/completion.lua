-- Generated from modules/features/completion/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local ____index = require("floe.modules.features.completion.blink")
local blink = ____index.blink
local ____index = require("floe.modules.features.completion.native")
local native = ____index.native
local ____index = require("floe.modules.features.completion.nvim_cmp")
local nvimCmp = ____index.nvimCmp
local nvimCmpGuard = ____index.nvimCmpGuard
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
local ENTER = "v:lua.vim.keycode(v:lua.require'floe.modules.features.completion.keys'.enter())"
local function nameOf(action)
    return "Completion: " .. (string.gsub(action, "_", " "))
end
local function extra(lhs, rhs, name, mode)
    if mode == nil then
        mode = "i"
    end
    return bind(lhs, rhs, name, {mode = mode, passthrough = true, yields = true})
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
                function() return require("floe.modules.features.completion.keys").perform(action, lhs) end,
                nameOf(action)
            )
        end
    )
    __TS__ArrayPush(
        rows,
        bind("<CR>", ENTER, "Completion: accept the item that you chose", {
            mode = "i",
            expr = true,
            replace_keycodes = false,
            silent = true,
            yields = true
        }),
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
                goto __continue11
            end
            rows[#rows + 1] = bind(
                lhs,
                function() return require("floe.modules.features.completion.keys").perform(action, lhs) end,
                nameOf(action),
                {mode = "i", passthrough = true}
            )
        end
        ::__continue11::
    end
    return rows
end
local usual = blink(function() return module.settings.compiled_matcher end)
module = defineModule(__TS__ObjectAssign(
    {
        description = "Completion and snippets",
        role = "completion",
        provider = "blink",
        rivals = "mini.completion mini.nvim:completion coc.nvim coq_nvim ddc.vim deoplete.nvim YouCompleteMe asyncomplete.vim magazine.nvim care.nvim",
        settings = {engine = "blink", command_line = true, prose = {
            "comment",
            "markdown",
            "text",
            "gitcommit",
            "jjdescription",
            "rst",
            "asciidoc",
            "org",
            "mail",
            "tex",
            "typst"
        }, compiled_matcher = true}
    },
    usual,
    {
        actions = __TS__ObjectAssign({}, usual.actions, {words = nvimCmpGuard}),
        modules = {
            native = native(),
            ["nvim-cmp"] = nvimCmp()
        },
        binds = binds,
        autocmds = {
            autocmd(
                {"InsertEnter", "LspAttach"},
                function(____bindingPattern0)
                    local buf
                    buf = ____bindingPattern0.buf
                    return require("floe.modules.features.completion.engine").prepare(buf)
                end
            ),
            autocmd(
                "ModeChanged",
                function() return _G.package.loaded["vim.snippet"] ~= nil and require("floe.modules.features.completion.keys").endSnippet() end,
                {pattern = "[is]*:n"}
            ),
            autocmd(
                "CmdlineChanged",
                function() return module.settings.command_line and require("floe.modules.features.completion.command_line").typed() end,
                {pattern = ":"}
            )
        }
    }
))
____exports.default = module
return ____exports
