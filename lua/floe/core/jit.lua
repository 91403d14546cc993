-- Generated from src/core/jit.ts. Do not edit.
local ____exports = {}
--- Neovim can be built with plain Lua.
local compiler = _G.jit
--- Switches LuaJIT's compiler off, and returns the function that puts it back as it was.
function ____exports.pauseJit()
    if not compiler or not (compiler.status()) then
        return function() return nil end
    end
    compiler.off()
    return function() return compiler.on() end
end
return ____exports
