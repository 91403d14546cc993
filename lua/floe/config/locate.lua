-- Generated from src/config/locate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____trace = require("floe.check.trace")
local ANY = ____trace.ANY
local trace = ____trace.trace
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local traced
function ____exports.mentions()
    local ____ran_0 = ran
    local sources = ____ran_0.sources
    if (traced and traced.sources) ~= sources or traced.count ~= #sources then
        traced = {
            sources = sources,
            count = #sources,
            mentions = trace(sources)
        }
    end
    return traced.mentions
end
--- Whether the shorter path starts the longer. An unknown key stands for a list index, or with `loose` for any key.
local function agrees(written, path, loose)
    return __TS__ArrayEvery(
        written,
        function(____, key, index)
            local wanted = path[index + 1]
            return wanted == nil or key == wanted or key == ANY and (loose or type(wanted) == "number")
        end
    )
end
--- Every place, in running order, that writes the path or something below it.
function ____exports.placesOf(path)
    local places = {}
    local seen = {}
    for ____, ____value in ipairs(____exports.mentions()) do
        local written = ____value.path
        local file = ____value.file
        local line = ____value.line
        local write = ____value.write
        do
            if not write or #written < #path or not agrees(written, path, false) or seen[(file .. ":") .. tostring(line)] ~= nil then
                goto __continue7
            end
            seen[(file .. ":") .. tostring(line)] = true
            places[#places + 1] = {file = file, line = line}
        end
        ::__continue7::
    end
    return places
end
--- The one place to blame for the value at a path: the last write of it, else of a part of it, else of what holds it.
function ____exports.placeOf(path)
    local best, bestScore = nil, 0
    for ____, mention in ipairs(____exports.mentions()) do
        do
            if not mention.write or not agrees(mention.path, path, true) then
                goto __continue11
            end
            local depth = #mention.path
            local closeness = depth == #path and depth + 1 or math.min(depth, #path)
            local score = closeness * 2 + (__TS__ArrayIncludes(
                __TS__ArraySlice(mention.path, 0, #path),
                ANY
            ) and 0 or 1)
            if score >= bestScore then
                best, bestScore = mention, score
            end
        end
        ::__continue11::
    end
    return best and ({file = best.file, line = best.line})
end
return ____exports
