-- Generated from modules/features/undo_tree.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "Neovim's undo tree at the side; moving in it moves through the history",
    binds = bind("<leader>ou", "<Cmd>packadd nvim.undotree | Undotree<CR>", "Undo tree", {within = "main", yields = true})
})
return ____exports
