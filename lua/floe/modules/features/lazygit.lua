-- Generated from modules/features/lazygit/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "lazygit in a floating terminal, if it is installed",
    exports = {open = function(folder) return require("floe.modules.features.lazygit.window").open(folder) end},
    binds = bind(
        "<leader>gG",
        function() return require("floe.modules.features.lazygit.window").open() end,
        "lazygit",
        {yields = true}
    )
})
return ____exports
