-- Generated from modules/features/ai_chat/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local module
module = defineModule({
    description = "Chat, and inline edits with a diff, through codecompanion.nvim",
    optional = true,
    settings = {
        adapter = "",
        url = "",
        model = "",
        key_variable = "",
        key_command = {}
    },
    plugins = {codecompanion = plugin("olimorris/codecompanion.nvim", {
        reads = {},
        evidence = "config.lua: no project file or prompt folder is named by default. Rules and tools are off here.",
        main = "codecompanion",
        dependencies = {"nvim-lua/plenary.nvim"},
        cmd = {"CodeCompanion", "CodeCompanionChat", "CodeCompanionActions"},
        opts = {rules = {opts = {chat = {enabled = false}, show_presets = false}}, display = {action_palette = {opts = {show_preset_prompts = false}}, chat = {window = {width = 0.4}}}, interactions = {code_review = {enabled = false}}}
    })},
    configs = {codecompanion = function(_, opts) return setupPlugin(
        "codecompanion",
        vim.tbl_deep_extend(
            "force",
            require("floe.modules.features.ai_chat.model").options(module.settings),
            opts
        )
    ) end},
    actions = {guard = {
        plugins = "codecompanion",
        action = function() return require("floe.modules.features.ai_chat.guard").install() end
    }},
    binds = function() return bind(
        "<leader>a",
        {
            bind(
                "c",
                function() return require("floe.modules.features.ai_chat.actions").chat(module.settings) end,
                "Toggle the chat, or add the selection to it",
                {within = "any"}
            ),
            bind(
                "e",
                function() return require("floe.modules.features.ai_chat.actions").edit(module.settings) end,
                "Edit by a prompt",
                {within = "file"}
            )
        },
        "+assistants",
        {needs = "codecompanion", mode = {"n", "x"}}
    ) end,
    health = function() return require("floe.modules.features.ai_chat.model").health(module.settings) end
})
____exports.default = module
return ____exports
