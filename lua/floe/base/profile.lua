-- Generated from src/base/profile.ts. Do not edit.
local ____exports = {}
____exports.timings = {}
function ____exports.since(start)
    return (vim.uv.hrtime() - start) / 1000000
end
function ____exports.timed(kind, name, body)
    local start = vim.uv.hrtime()
    local result = body()
    local ____exports_timings_0 = ____exports.timings
    ____exports_timings_0[#____exports_timings_0 + 1] = {
        kind = kind,
        name = name,
        ms = ____exports.since(start)
    }
    return result
end
return ____exports
