-- Generated from modules/features/lsp_progress/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "Shows what language servers are busy with, in a corner",
    role = "notices",
    provider = "floe",
    rivals = "noice.nvim fidget.nvim mini.notify mini.nvim:notify lsp-progress.nvim",
    autocmds = {autocmd(
        "LspProgress",
        function(____bindingPattern0)
            local data
            data = ____bindingPattern0.data
            return require("floe.modules.features.lsp_progress.jobs").note(data)
        end
    )}
})
return ____exports
