-- Generated from src/base/deferred.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____profile = require("floe.base.profile")
local timed = ____profile.timed
--- Long enough for the first frame to be drawn, and for keys typed at once to come first.
local FIRST_PAUSE = 15
--- Neovim can be built with plain Lua.
local compiler = _G.jit
--- Start-up code runs once, so compiling it costs far more than it saves. Returns the function that lets LuaJIT go on.
local function pauseJit()
    if not compiler or not (compiler.status()) then
        return function() return nil end
    end
    compiler.off()
    return function() return compiler.on() end
end
local resumeJit = pauseJit()
--- In percent. To use memory again is quicker than to touch more, so a start collects its garbage sooner than Lua would.
local EAGER = 160
local usualPause = collectgarbage("setpause", EAGER)
--- Puts the next collection off until the heap has grown to this percentage. LuaJIT sets it by the pause at a restart.
local function makeRoom(percent)
    local pause = collectgarbage("setpause", percent)
    collectgarbage("restart", -1)
    collectgarbage("setpause", pause)
end
makeRoom(1500)
--- For a large plugin that loads while the user waits: no compiling and no collecting, for a moment.
function ____exports.hurry()
    makeRoom(300)
    vim.defer_fn(
        pauseJit(),
        20
    )
end
local queue = {{
    "garbage",
    function() return makeRoom(100) end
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
        resumeJit()
        local pause = collectgarbage("setpause", usualPause)
        if pause ~= EAGER then
            collectgarbage("setpause", pause)
        end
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
