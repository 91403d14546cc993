-- Generated from modules/features/context_menu/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local module
module = defineModule({
    description = "A menu of actions at the cursor",
    settings = {items = {}},
    binds = bind(
        "<leader>m",
        function() return require("floe.modules.features.context_menu.items").open(module.settings.items) end,
        "Actions at the cursor",
        {within = "file"}
    )
})
____exports.default = module
return ____exports
