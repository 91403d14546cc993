-- Generated from src/foreign/lazyvim.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____catalogue = require("floe.model.generated.catalogue")
local features = ____catalogue.features
local langs = ____catalogue.langs
--- The extras that a module of another name stands for. A language's extra is otherwise the module of its name.
local MODULES = {
    ["ai.claudecode"] = "agent",
    ["ai.copilot"] = "copilot",
    ["ai.copilot-chat"] = "ai_chat",
    ["ai.copilot-native"] = "copilot",
    ["ai.avante"] = "ai_chat",
    ["ai.sidekick"] = "agent",
    ["coding.blink"] = "completion",
    ["coding.luasnip"] = "snippets",
    ["coding.mini-comment"] = "comments",
    ["coding.mini-snippets"] = "snippets",
    ["coding.mini-surround"] = "surround",
    ["coding.nvim-cmp"] = "completion",
    ["dap.core"] = "debug",
    ["editor.aerial"] = "outline",
    ["editor.fzf"] = "picker",
    ["editor.leap"] = "jump",
    ["editor.mini-diff"] = "git_signs",
    ["editor.mini-files"] = "tree",
    ["editor.neo-tree"] = "tree",
    ["editor.outline"] = "outline",
    ["editor.snacks_explorer"] = "tree",
    ["editor.snacks_picker"] = "picker",
    ["editor.telescope"] = "picker",
    ["formatting.black"] = "python",
    ["formatting.prettier"] = "format",
    ["lang.clangd"] = "cpp",
    ["lang.dotnet"] = "csharp",
    ["lang.tex"] = "latex",
    ["linting.eslint"] = "typescript",
    ["lsp.none-ls"] = "lint",
    ["test.core"] = "test",
    ["ui.alpha"] = "dashboard",
    ["ui.dashboard-nvim"] = "dashboard",
    ["ui.indent-blankline"] = "indent_guides",
    ["ui.mini-starter"] = "dashboard",
    ["util.mini-hipatterns"] = "colour_previews"
}
--- The extra that an import or an entry of lazyvim.json names, such as `lang.go`.
____exports.extraOf = function(name) return capture(name, "^lazyvim%.plugins%.extras%.(.+)$") end
--- The shipped module that does an extra's job, if there is one.
function ____exports.moduleFor(extra)
    local name = MODULES[extra] or capture(extra, "^lang%.([^.]+)") or ""
    return (__TS__ArrayIncludes(features, name) or __TS__ArrayIncludes(langs, name)) and name or nil
end
____exports.noModuleFor = function(extra) return ("Floe has no module for LazyVim's extra " .. extra) .. "; give its plugins specs of their own" end
local function takeTheme(theme)
    if type(theme) == "function" then
        listen(nil, "VimEnter", theme, {once = true, nested = true})
    end
    if type(theme) ~= "string" then
        return
    end
    local ____Ice_colorschemes_0, ____theme_1 = Ice.colorschemes, theme
    if ____Ice_colorschemes_0[____theme_1] == nil then
        ____Ice_colorschemes_0[____theme_1] = {name = theme}
    end
    if Ice.colorscheme == nil then
        Ice.colorscheme = theme
    end
end
function ____exports.take(spec, path)
    local ____temp_2
    if type(spec.import) == "string" then
        ____temp_2 = ____exports.extraOf(spec.import)
    else
        ____temp_2 = nil
    end
    local extra = ____temp_2
    if ran.imported[spec] ~= nil then
        return
    end
    local ____temp_3
    if extra == nil then
        ____temp_3 = nil
    else
        ____temp_3 = Ice.modules[____exports.moduleFor(extra) or ""]
    end
    local module = ____temp_3
    if isTable(module) and spec.enabled ~= false then
        if module.enabled == nil then
            module.enabled = true
        end
    elseif extra ~= nil and not isTable(module) then
        report({
            message = ____exports.noModuleFor(extra),
            path = path,
            note = true
        })
    end
    for ____, ____value in ipairs(entries(isTable(spec.opts) and spec.opts or ({}))) do
        local field = ____value[1]
        local value = ____value[2]
        if field == "colorscheme" then
            takeTheme(value)
        else
            local ____report_6 = report
            local ____temp_5 = ("LazyVim's option " .. field) .. " means nothing to Floe"
            local ____array_4 = __TS__SparseArrayNew(unpack(path))
            __TS__SparseArrayPush(____array_4, "opts", field)
            ____report_6({
                message = ____temp_5,
                path = {__TS__SparseArraySpread(____array_4)},
                note = true
            })
        end
    end
    if type(spec.opts) == "function" then
        takeTheme(vim.tbl_get(
            spec.opts({name = "LazyVim", dir = ""}, {}) or ({}),
            "colorscheme"
        ))
    end
    local ____spec_7 = spec
    spec.url = nil
    ____spec_7[1] = nil
    spec.import = "lazyvim"
    ran.imported[spec] = {}
end
return ____exports
