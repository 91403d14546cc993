-- Generated from src/base/lua_tuning.ts. Do not edit.
local ____exports = {}
--- Neovim can be built with plain Lua.
local compiler = _G.jit
--- Returns the function that lets LuaJIT go on.
function ____exports.pauseJit()
    if not compiler or not (compiler.status()) then
        return function() return nil end
    end
    compiler.off()
    return function() return compiler.on() end
end
--- Puts the next collection off until the heap has grown to this percentage. LuaJIT sets it by the pause at a restart.
function ____exports.postponeCollection(percent)
    local pause = collectgarbage("setpause", percent)
    collectgarbage("restart", -1)
    collectgarbage("setpause", pause)
end
____exports.resumeJit = ____exports.pauseJit()
--- In percent. To use memory again is quicker than to touch more, so a start collects its garbage sooner than Lua would.
local EAGER = 160
local usualPause = collectgarbage("setpause", EAGER)
____exports.postponeCollection(1500)
--- Collects once, where much has just become garbage. What follows reuses that memory, which is quicker than touching more.
function ____exports.recycle()
    collectgarbage("collect")
    ____exports.postponeCollection(1500)
end
--- For the end of start-up.
function ____exports.restoreTuning()
    ____exports.resumeJit()
    local pause = collectgarbage("setpause", usualPause)
    if pause ~= EAGER then
        collectgarbage("setpause", pause)
    end
end
--- Has Lua neither compile nor collect for a moment, for a large plugin that loads while the user waits.
function ____exports.favourSpeed()
    ____exports.postponeCollection(300)
    vim.defer_fn(
        ____exports.pauseJit(),
        20
    )
end
return ____exports
