-- Generated from modules/features/picker/telescope/leftovers.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local patch = ____api.patch
local relyOn = ____api.relyOn
local use = ____api.use
local function dropBorders()
    local borders = use("plenary.popup")._borders
    for window in pairs(borders) do
        if not vim.api.nvim_win_is_valid(window) then
            borders[window] = nil
        end
    end
end
--- The same, with a timer that closes itself.
local function throttled(job, pause)
    local resting = false
    return function(...)
        local args = {...}
        if resting then
            return
        end
        resting = true
        vim.defer_fn(
            function()
                resting = false
                return resting
            end,
            pause
        )
        vim.schedule(function() return job(unpack(args)) end)
    end
end
function ____exports.leaveNothing()
    patch(
        "telescope: throttle_leading",
        "telescope.debounce",
        "throttle_leading",
        function(throttle) return function(job, pause)
            local ____vim_endswith_2 = vim.endswith
            local ____opt_0 = debug.getinfo(2, "S")
            if not ____vim_endswith_2(____opt_0 and ____opt_0.source or "", "pickers.lua") then
                return throttle(job, pause)
            end
            relyOn("plenary: _borders", dropBorders)
            return throttled(job, pause)
        end end
    )
end
return ____exports
