-- Generated from src/base/profile.ts. Do not edit.
local ____exports = {}
____exports.timings = {}
function ____exports.since(start)
    return (vim.uv.hrtime() - start) / 1000000
end
--- Adds to what has that name already, so that the list does not grow with the hours.
function ____exports.addTiming(kind, name, ms)
    for ____, timing in ipairs(____exports.timings) do
        if timing.name == name and timing.kind == kind then
            local ____timing_0, ____ms_1 = timing, "ms"
            local ____timing_ms_2 = ____timing_0[____ms_1] + ms
            ____timing_0[____ms_1] = ____timing_ms_2
            return nil
        end
    end
    local ____exports_timings_3 = ____exports.timings
    ____exports_timings_3[#____exports_timings_3 + 1] = {kind = kind, name = name, ms = ms}
end
function ____exports.timed(kind, name, body)
    local start = vim.uv.hrtime()
    local result = body()
    ____exports.addTiming(
        kind,
        name,
        ____exports.since(start)
    )
    return result
end
return ____exports
