-- Generated from modules/features/pinned_files/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function binds()
    local rows = {
        bind(
            "<leader>H",
            function() return require("floe.modules.features.pinned_files.pins").toggle() end,
            "Pin or unpin this file",
            {within = "file", yields = true}
        ),
        bind(
            "<leader>h",
            function() return require("floe.modules.features.pinned_files.pins").show() end,
            "Pinned files",
            {within = "main", yields = true}
        )
    }
    for slot = 1, 9 do
        rows[#rows + 1] = bind(
            "<leader>" .. tostring(slot),
            function() return require("floe.modules.features.pinned_files.pins").open(slot) end,
            "Pinned file " .. tostring(slot),
            {within = "main", yields = true}
        )
    end
    return rows
end
____exports.default = defineModule({
    description = "A few files for each project, each one key away",
    optional = true,
    exports = {
        toggle = function() return require("floe.modules.features.pinned_files.pins").toggle() end,
        show = function() return require("floe.modules.features.pinned_files.pins").show() end,
        open = function(slot) return require("floe.modules.features.pinned_files.pins").open(slot) end
    },
    binds = binds
})
return ____exports
