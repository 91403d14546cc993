-- Generated from modules/features/indent_guides.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local guarded = false
local function skipBigFiles()
    local hooks = use("ibl.hooks")
    if not guarded then
        hooks.register(
            hooks.type.ACTIVE,
            function(buffer) return not isBig(buffer) end
        )
    end
    guarded = true
end
____exports.default = defineModule({
    description = "A thin line at each level of indentation",
    role = "indent_guides",
    provider = "indent-blankline",
    rivals = "snacks.nvim:indent mini.indentscope mini.nvim:indentscope hlchunk.nvim indentmini.nvim blink.indent indentLine vim-indent-guides",
    plugins = {["indent-blankline"] = plugin("lukas-reineke/indent-blankline.nvim", {
        reads = {},
        evidence = "lua/: it starts no program, and reads no file of a project.",
        main = "ibl",
        event = "VeryLazy",
        opts = {indent = {char = "│"}, scope = {enabled = false}}
    })},
    configs = {["indent-blankline"] = function(_, opts)
        skipBigFiles()
        setupPlugin("ibl", opts)
    end},
    actions = {big_files = {plugins = "indent-blankline", action = skipBigFiles}}
})
return ____exports
