-- Generated from modules/features/completion/native/index.ts. Do not edit.
local ____exports = {}
____exports.native = function() return {
    description = "Neovim's own completion menu",
    role = "completion",
    optional = true,
    exports = {
        prepare = function(buffer) return require("floe.modules.features.completion.native.menu").prepare(buffer) end,
        perform = function(action) return require("floe.modules.features.completion.native.menu").perform(action) end
    }
} end
return ____exports
