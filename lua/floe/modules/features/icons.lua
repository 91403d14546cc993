-- Generated from modules/features/icons.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local plugin = ____api.plugin
____exports.default = defineModule({
    description = "File icons, for a terminal with a Nerd Font",
    plugins = {devicons = plugin(
        "nvim-tree/nvim-web-devicons",
        {
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project.",
            lazy = true,
            enabled = function() return Ice.icons end
        }
    )}
})
return ____exports
