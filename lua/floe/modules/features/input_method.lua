-- Generated from modules/features/input_method.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local function methods()
    return require("floe.modules.support.input_method")
end
local module
module = defineModule({
    description = "Switches to Latin input on leaving Insert mode, and back on entering it",
    optional = true,
    settings = {command = {}, latin = ""},
    autocmds = {
        {
            [1] = "InsertLeave",
            [3] = function() return methods().want(false, module.settings) end
        },
        {
            [1] = "InsertEnter",
            [3] = function() return methods().want(true, module.settings) end
        }
    }
})
____exports.default = module
return ____exports
