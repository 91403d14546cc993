-- Generated from modules/features/input_method/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local module
module = defineModule({
    description = "Switches to Latin input on leaving Insert mode, and back on entering it",
    optional = true,
    settings = {command = {}, latin = ""},
    autocmds = {
        {
            [1] = "InsertLeave",
            [3] = function() return require("floe.modules.features.input_method.switcher").want(false, module.settings) end
        },
        {
            [1] = "InsertEnter",
            [3] = function() return require("floe.modules.features.input_method.switcher").want(true, module.settings) end
        }
    }
})
____exports.default = module
return ____exports
