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
    local group = vim.api.nvim_create_augroup("floe.multiple_cursors", {})
    local function pause()
        local pairing = isLoaded("nvim-autopairs") and ____exports.plugin().hasCursors() and use("nvim-autopairs") or nil
        if not pairing or pairing.state.disabled then
            return
        end
        pairing.disable()
        listen(
            group,
            "ModeChanged",
            function() return pairing.enable() end,
            {pattern = "i*:n", once = true}
        )
    end
    listen(group, "InsertEnter", pause)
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
