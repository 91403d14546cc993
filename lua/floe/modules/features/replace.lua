-- Generated from modules/features/replace/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local notice = ____api.notice
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local PLAIN = {icons = {enabled = false}, spinnerStates = {"-", "\\", "|", "/"}}
local function open()
    local ____vim_tbl_get_result_0 = vim.tbl_get(
        Ice.plugins,
        "grug-far",
        "opts",
        "engines",
        "ripgrep",
        "path"
    )
    if ____vim_tbl_get_result_0 == nil then
        ____vim_tbl_get_result_0 = "rg"
    end
    local program = ____vim_tbl_get_result_0
    if vim.fn.executable(tostring(program)) == 0 then
        return notice("replacing needs ripgrep (rg), which is not on PATH", "warn")
    end
    use("grug-far").open()
end
____exports.default = defineModule({
    description = "Search and replace across the project, with a preview; needs ripgrep",
    steps_aside = true,
    plugins = {["grug-far"] = plugin("MagicDuck/grug-far.nvim", {reads = {".gitignore", ".ignore", ".rgignore"}, evidence = "engine/: rg takes only patterns from these. ast-grep runs without an untrusted sgconfig.yml.", cmd = {"GrugFar", "GrugFarWithin"}, opts = {transient = true}})},
    configs = {["grug-far"] = function(_, opts) return setupPlugin("grug-far", opts, PLAIN) end},
    actions = {guard = {
        plugins = "grug-far",
        action = function() return require("floe.modules.features.replace.guard").install() end
    }},
    binds = bind("<leader>r", open, "Replace in the project", {needs = "grug-far", mode = {"n", "x"}, within = "main", yields = true})
})
return ____exports
