-- Generated from src/base/deferred.ts. Do not edit.
local ____exports = {}
local ____lua_tuning = require("floe.base.lua_tuning")
local pauseJit = ____lua_tuning.pauseJit
local postponeCollection = ____lua_tuning.postponeCollection
local restoreTuning = ____lua_tuning.restoreTuning
local resumeJit = ____lua_tuning.resumeJit
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____profile = require("floe.base.profile")
local timed = ____profile.timed
--- Long enough for the first frame to be drawn, and for keys typed at once to come first.
local FIRST_PAUSE = 15
--- For the work that plugins begin as they load, such as the first calls of git and the redraws after them.
local AFTERMATH = 150
local queue = {{
    "garbage",
    function() return postponeCollection(100) end
}}
local finished
local idle = false
local function runNext()
    local next = table.remove(queue, 1)
    if not next then
        return false
    end
    local resume = pauseJit()
    timed(
        "deferred",
        next[1],
        function() return attempt(next[1], next[2]) end
    )
    resume()
    return true
end
local function step()
    if runNext() then
        vim.defer_fn(step, 1)
        return
    end
    idle = true
    local callback = finished
    finished = nil
    if callback ~= nil then
        callback()
    end
end
--- Queues a job for after the first frame; once that is past, for the next quiet moment.
function ____exports.later(name, job)
    queue[#queue + 1] = {name, job}
    if not idle then
        return
    end
    idle = false
    vim.defer_fn(step, 1)
end
--- Starts on the queue after the first frame, and calls `done` when it first runs empty.
function ____exports.begin(done)
    finished = function()
        vim.defer_fn(restoreTuning, AFTERMATH)
        done()
    end
    if #vim.api.nvim_list_uis() == 0 then
        resumeJit()
    end
    local function start()
        vim.defer_fn(step, FIRST_PAUSE)
        return nil
    end
    if vim.v.vim_did_enter == 1 then
        start()
    else
        vim.api.nvim_create_autocmd("VimEnter", {once = true, callback = start})
    end
end
--- Runs the whole queue now, for the shell, which has no frame to wait for.
function ____exports.flush()
    while runNext() do
    end
    step()
end
return ____exports
