-- Generated from modules/features/completion/nvim_cmp/plugin.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local relyOn = ____api.relyOn
local use = ____api.use
____exports.cmp = function() return use("cmp") end
____exports.isRunning = function() return type(_G.package.loaded.cmp) == "table" end
____exports.askView = function(ask)
    local ____isRunning_result_0
    if ____exports.isRunning() then
        ____isRunning_result_0 = relyOn(
            "nvim-cmp: view",
            function() return ask(____exports.cmp().core.view) end
        )
    else
        ____isRunning_result_0 = nil
    end
    return ____isRunning_result_0
end
____exports.askConfig = function(ask)
    local ____isRunning_result_1
    if ____exports.isRunning() then
        ____isRunning_result_1 = relyOn(
            "nvim-cmp: config",
            function() return ask(use("cmp.config")) end
        )
    else
        ____isRunning_result_1 = nil
    end
    return ____isRunning_result_1
end
return ____exports
