-- Generated from modules/features/todo.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local notice = ____api.notice
local patch = ____api.patch
local places = ____api.places
local plugin = ____api.plugin
local ripgrepStandIn = ____api.ripgrepStandIn
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local function plainKeywords()
    local keywords = {}
    for ____, name in ipairs({
        "FIX",
        "TODO",
        "HACK",
        "WARN",
        "PERF",
        "NOTE",
        "TEST"
    }) do
        keywords[name] = {icon = string.sub(name, 1, 1)}
    end
    return {keywords = keywords}
end
local function search()
    local command = ripgrepStandIn()
    local pattern = "(^|[^[:alnum:]_])(KEYWORDS):"
    return command and ({search = {
        command = command[1],
        args = __TS__ArraySlice(command, 1),
        pattern = pattern
    }}) or ({})
end
local function skipBigFiles()
    local function highlight()
        return use("todo-comments.highlight")
    end
    patch(
        "todo-comments: is_valid_buf",
        highlight,
        "is_valid_buf",
        function(isValid) return function(buffer) return isValid(buffer) and not isBig(buffer) end end
    )
end
local function list()
    local function show(found)
        local ____temp_0
        if #found > 0 then
            ____temp_0 = places.show("Find Todo", found)
        else
            ____temp_0 = notice("no TODO comments")
        end
        return ____temp_0
    end
    use("todo-comments.search").search(show, {disable_not_found_warnings = true})
end
____exports.default = defineModule({
    description = "Highlights and finds TODO and FIX comments",
    plugins = {["todo-comments"] = plugin(
        "folke/todo-comments.nvim",
        {
            reads = {".gitignore", ".ignore", ".rgignore"},
            evidence = "search.lua: its one program is rg, with no shell, which takes only patterns from these.",
            specs = {plugin("nvim-lua/plenary.nvim", {reads = {}, evidence = "A library. filetype.lua loads its tables from 'runtimepath' only.", lazy = true})},
            event = "VeryLazy",
            cmd = {"TodoTelescope", "TodoQuickFix", "TodoLocList", "TodoTrouble"},
            opts = {signs = false}
        }
    )},
    configs = {["todo-comments"] = function(_, opts)
        setupPlugin(
            "todo-comments",
            vim.tbl_deep_extend(
                "force",
                Ice.icons and ({}) or plainKeywords(),
                search(),
                opts
            )
        )
    end},
    actions = {big_files = {plugins = "todo-comments", action = skipBigFiles}},
    binds = bind("<leader>ft", list, "TODO comments", {needs = {"todo-comments", "role:picker"}})
})
return ____exports
