-- Generated from modules/features/indent_guides/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local plugin = ____api.plugin
local relyOn = ____api.relyOn
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local whenClosed = ____api.whenClosed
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
    autocmds = {whenClosed(function() return isLoaded("indent-blankline") and relyOn(
        "indent-blankline: timers",
        require("floe.modules.features.indent_guides.refreshes").closeTimers
    ) end)},
    actions = {
        big_files = {plugins = "indent-blankline", action = skipBigFiles},
        typing = {
            plugins = "indent-blankline",
            action = function() return require("floe.modules.features.indent_guides.refreshes").skipWhileTyping() end
        }
    }
})
return ____exports
