-- Generated from modules/features/vscode/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "Inside VS Code, Floe's keys call VS Code's commands",
    hosts = {"vscode"},
    overrides = true,
    binds = function() return require("floe.modules.features.vscode.commands").binds() end,
    setup = function() return require("floe.modules.features.vscode.commands").nameParsers() end
})
return ____exports
