-- Generated from src/config/stops.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____problems = require("floe.base.problems")
local failureOf = ____problems.failureOf
--- The frame of this function marks, on the stack, where a chunk begins.
local function enter(chunk, args, result)
    result.value = chunk(unpack(args))
end
--- The level of the chunk, for the caller. After a stack overflow it is far down, so it is looked for from the bottom.
local function levelOf(chunk)
    local bottom = 1
    do
        local step = 65536
        while step >= 1 do
            if debug.getinfo(bottom + step, "f") then
                bottom = bottom + step
            end
            step = step / 2
        end
    end
    for level = bottom, math.max(2, bottom - 1000), -1 do
        local ____opt_0 = debug.getinfo(level, "f")
        if (____opt_0 and ____opt_0.func) == chunk then
            return level - 1
        end
    end
    return nil
end
--- Runs a chunk as far as it goes.
function ____exports.runOnce(chunk, args, atStop)
    local result = {}
    local stop = {locals = {}}
    local function capture()
        local level = levelOf(chunk)
        if level == nil then
            return
        end
        local ____opt_2 = debug.getinfo(level, "l")
        local ____temp_6 = ____opt_2 and ____opt_2.currentline
        local ____opt_4 = debug.getinfo(level - 1, "n")
        local ____temp_7 = {____temp_6, ____opt_4 and ____opt_4.name}
        stop.line = ____temp_7[1]
        stop.callee = ____temp_7[2]
        do
            while true do
                local name, value = debug.getlocal(level, #stop.locals + 1)
                if name == nil or name == "(*temporary)" then
                    break
                end
                local ____stop_locals_8 = stop.locals
                ____stop_locals_8[#____stop_locals_8 + 1] = {name, value}
            end
        end
        if level < 200 then
            pcall(
                atStop,
                stop,
                function(index, value)
                    debug.setlocal(
                        levelOf(chunk),
                        index + 1,
                        value
                    )
                    return nil
                end
            )
        end
    end
    local problem = failureOf(
        nil,
        function()
            enter(chunk, args, result)
            return nil
        end,
        capture
    )
    return problem and ({stop = __TS__ObjectAssign({}, stop, {problem = problem})}) or result
end
--- Whether an error thrown by the caller would end a statement of a user's file, and be caught by no `pcall` before.
function ____exports.wouldEndStatement()
    do
        local level = 2
        while true do
            local ____opt_9 = debug.getinfo(level, "f")
            local func = ____opt_9 and ____opt_9.func
            if func == nil or func == enter or func == pcall or func == xpcall then
                return func == enter
            end
            level = level + 1
        end
    end
end
return ____exports
