-- Generated from modules/features/input_method/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local module
module = defineModule({
    description = "Switches to Latin input on leaving Insert mode, and back on entering it",
    optional = true,
    settings = {command = {}, latin = ""},
    autocmds = {
        autocmd(
            "InsertLeave",
            function() return require("floe.modules.features.input_method.switcher").want(false, module.settings) end
        ),
        autocmd(
            "InsertEnter",
            function() return require("floe.modules.features.input_method.switcher").want(true, module.settings) end
        )
    }
})
____exports.default = module
return ____exports
