-- Generated from modules/features/picker/mini/index.ts. Do not edit.
local ____exports = {}
local ____offer = require("floe.modules.features.picker.common.offer")
local offer = ____offer.offer
____exports.mini = {
    description = "Puts a mini.pick of yours on the picker's keys",
    role = "picker",
    provider = "mini.pick",
    optional = true,
    serves = "mini.pick mini.nvim:pick",
    exports = offer(
        nil,
        function() return require("floe.modules.features.picker.mini.open").backend end
    )
}
return ____exports
