-- Generated from modules/features/lint/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local later = ____api.later
local plan = ____api.plan
local plugin = ____api.plugin
local function mayLint()
    local ____opt_0 = plan().allModules.lint
    return (____opt_0 and ____opt_0.asked) == true or (next(plan().linters)) ~= nil
end
local module
module = defineModule({
    description = "Diagnostics from the languages' linters, where the project has their config; once switched on, everywhere",
    steps_aside = true,
    settings = {events = {"BufWritePost", "InsertLeave"}},
    plugins = {lint = plugin("mfussenegger/nvim-lint", {reads = {}, evidence = "lint.lua starts linters, behind the gate. Definitions run only `go env`, `git rev-parse` and a version check.", lazy = true, opts = {linters_by_ft = {}, linters = {}}})},
    configs = {lint = function(_, opts) return require("floe.modules.features.lint.linters").setup(opts) end},
    actions = {guard = {
        plugins = "lint",
        action = function() return require("floe.modules.features.lint.linters").guard() end
    }},
    binds = bind(
        "<leader>ll",
        function() return require("floe.modules.features.lint.linters").lintNow() end,
        "Lint",
        {needs = "lint", within = "file", yields = true}
    ),
    autocmds = function() return {
        autocmd(
            {
                "FileType",
                unpack(module.settings.events)
            },
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return mayLint() and later(
                    "lint",
                    function() return require("floe.modules.features.lint.linters").lint(buf) end
                )
            end
        ),
        autocmd(
            "User",
            function() return mayLint() and __TS__ArrayForEach(
                vim.api.nvim_list_bufs(),
                function(____, buf) return require("floe.modules.features.lint.linters").lint(buf) end
            ) end,
            {pattern = {"FloePluginsAdded", "FloeTrustChanged"}}
        )
    } end
})
____exports.default = module
return ____exports
