-- Generated from modules/features/multiple_cursors/cursors.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isLoaded = ____api.isLoaded
local listen = ____api.listen
local plan = ____api.plan
local use = ____api.use
____exports.plugin = function() return use("multicursor-nvim") end
--- Each pair starts a new undo step, at which the cursors would be lost.
function ____exports.pausePairs()
    local paused = false
    listen(
        vim.api.nvim_create_augroup("floe.multiple_cursors", {}),
        "SafeState",
        function()
            if paused == ____exports.plugin().hasCursors() or not isLoaded("nvim-autopairs") then
                return
            end
            local pairing = use("nvim-autopairs")
            if not paused and pairing.state.disabled then
                return
            end
            paused = not paused
            pairing[paused and "disable" or "enable"]()
        end
    )
end
--- The keys that are there only while there are several cursors. A `config` of the user's brings its own.
function ____exports.addKeys()
    local ____opt_0 = plan().allPlugins.multicursor
    if type(____opt_0 and ____opt_0.spec.config) == "function" then
        return
    end
    local cursors = ____exports.plugin()
    cursors.addKeymapLayer(function(set)
        set(
            {"n", "x"},
            "<C-n>",
            function() return cursors.matchAddCursor(1) end,
            {desc = "Add a cursor at the next match"}
        )
        set(
            {"n", "x"},
            "<C-s>",
            function() return cursors.matchSkipCursor(1) end,
            {desc = "Skip this match"}
        )
        set(
            {"n", "x"},
            "<C-p>",
            function() return cursors.deleteCursor() end,
            {desc = "Remove this cursor"}
        )
        set(
            {"n"},
            "<Esc>",
            function() return cursors.clearCursors() end,
            {desc = "Back to one cursor"}
        )
    end)
end
return ____exports
