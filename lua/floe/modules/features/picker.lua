-- Generated from modules/features/picker/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function pick(lhs, picker, name, fallback)
    return bind(lhs, ("<Cmd>Telescope " .. picker) .. "<CR>", name, {fallback = fallback})
end
____exports.default = defineModule({
    description = "Find files, text, buffers and help with telescope",
    plugins = {telescope = {[1] = "nvim-telescope/telescope.nvim", dependencies = {"nvim-lua/plenary.nvim"}, cmd = "Telescope", opts = {defaults = {sorting_strategy = "ascending", dynamic_preview_title = true, layout_config = {prompt_position = "top", horizontal = {preview_cutoff = 80, preview_width = 0.55}}}, pickers = {}, extensions = {}}}},
    configs = {telescope = function(_, opts) return require("floe.modules.features.picker.telescope").setup(opts) end},
    actions = {previews = {
        plugins = "telescope",
        action = function() return require("floe.modules.features.picker.telescope").guardPreviews() end
    }},
    binds = {
        bind(
            "<leader>?",
            function() return require("floe.modules.features.picker.reference").open() end,
            "Help, commands, keys and options"
        ),
        bind(
            "<leader>f",
            {
                pick(
                    "f",
                    "find_files",
                    "Files",
                    function() return require("floe.modules.features.picker.stock").find() end
                ),
                pick(
                    "g",
                    "live_grep",
                    "Grep",
                    function() return require("floe.modules.features.picker.stock").grep() end
                ),
                pick("b", "buffers", "Buffers", ":buffer "),
                pick("h", "help_tags", "Help", ":help "),
                pick("r", "oldfiles", "Recent files", "<Cmd>browse oldfiles<CR>"),
                pick("w", "grep_string", "Word under the cursor"),
                pick("k", "keymaps", "Keys"),
                pick("d", "diagnostics", "Diagnostics"),
                pick("s", "lsp_document_symbols", "Symbols"),
                pick(".", "resume", "Resume the last search")
            },
            "+find",
            {needs = "telescope"}
        )
    }
})
return ____exports
