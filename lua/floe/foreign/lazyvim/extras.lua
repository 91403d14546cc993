-- Generated from src/foreign/lazyvim/extras.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____catalogue = require("floe.model.generated.catalogue")
local features = ____catalogue.features
local langs = ____catalogue.langs
--- Words: a module, `role=provider`, or `+` and a plugin that has a base. A language's extra is else the module of its name.
local EXTRAS = {
    ["ai.avante"] = "ai_chat",
    ["ai.claudecode"] = "agent",
    ["ai.copilot"] = "copilot",
    ["ai.copilot-chat"] = "ai_chat",
    ["ai.copilot-native"] = "copilot",
    ["ai.sidekick"] = "agent",
    ["coding.blink"] = "completion=blink",
    ["coding.luasnip"] = "+LuaSnip",
    ["coding.mini-comment"] = "",
    ["coding.mini-snippets"] = "+mini.snippets",
    ["coding.mini-surround"] = "surround=mini.surround +mini.surround",
    ["coding.neogen"] = "+neogen",
    ["coding.nvim-cmp"] = "completion=nvim-cmp +nvim-cmp",
    ["coding.yanky"] = "+yanky.nvim",
    ["dap.core"] = "debug",
    ["editor.aerial"] = "outline",
    ["editor.fzf"] = "picker=fzf-lua",
    ["editor.harpoon2"] = "+harpoon",
    ["editor.inc-rename"] = "+inc-rename.nvim",
    ["editor.leap"] = "",
    ["editor.mini-diff"] = "",
    ["editor.mini-files"] = "+mini.files",
    ["editor.mini-move"] = "+mini.move",
    ["editor.neo-tree"] = "tree=neo-tree",
    ["editor.outline"] = "outline",
    ["editor.snacks_explorer"] = "tree=snacks +snacks.nvim",
    ["editor.snacks_picker"] = "picker=snacks",
    ["editor.telescope"] = "picker=telescope",
    ["formatting.biome"] = "typescript",
    ["formatting.black"] = "python",
    ["formatting.prettier"] = "",
    ["lang.clangd"] = "cpp",
    ["lang.dotnet"] = "csharp",
    ["lang.markdown"] = "markdown markdown_render",
    ["lang.omnisharp"] = "csharp",
    ["lang.tex"] = "latex",
    ["linting.eslint"] = "typescript",
    ["lsp.none-ls"] = "lint",
    ["test.core"] = "test",
    ["ui.alpha"] = "start_screen=alpha",
    ["ui.dashboard-nvim"] = "+dashboard-nvim",
    ["ui.indent-blankline"] = "indent_guides=indent-blankline",
    ["ui.mini-indentscope"] = "",
    ["ui.mini-starter"] = "",
    ["ui.smear-cursor"] = "+smear-cursor.nvim",
    ["ui.treesitter-context"] = "+nvim-treesitter-context",
    ["util.dot"] = "bash",
    ["util.mini-hipatterns"] = "colour_previews",
    ["util.startuptime"] = "+vim-startuptime",
    vscode = ""
}
____exports.PREFIX = "lazyvim.plugins.extras."
--- The extra that an import or an entry of lazyvim.json names, such as `lang.go`.
____exports.extraOf = function(name) return capture(name, "^lazyvim%.plugins%.extras%.(.+)$") end
--- Nothing, if Floe has no counterpart.
function ____exports.meaningOf(extra)
    local meaning = {modules = {}, roles = {}, plugins = {}}
    for ____, word in ipairs(vim.split(
        EXTRAS[extra] or capture(extra, "^lang%.([^.]+)") or "?",
        " ",
        {trimempty = true}
    )) do
        local role, provider = string.match(word, "^(.+)=(.+)$")
        if role ~= nil then
            meaning.roles[role] = provider
        elseif vim.startswith(word, "+") then
            local ____meaning_plugins_0 = meaning.plugins
            ____meaning_plugins_0[#____meaning_plugins_0 + 1] = string.sub(word, 2)
        elseif __TS__ArrayIncludes(features, word) or __TS__ArrayIncludes(langs, word) then
            local ____meaning_modules_1 = meaning.modules
            ____meaning_modules_1[#____meaning_modules_1 + 1] = word
        else
            return nil
        end
    end
    return meaning
end
____exports.noModuleFor = function(extra) return ("Floe has no module for LazyVim's extra " .. extra) .. "; give its plugins specs of their own" end
return ____exports
