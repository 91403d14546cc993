-- Generated from src/check/locate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____trace = require("floe.check.trace")
local ANY = ____trace.ANY
local trace = ____trace.trace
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
local SHARED = {
    plugins = "plugins",
    uses = "plugins",
    packages = "plugins",
    lsp = "lsp",
    colorschemes = "colorschemes"
}
--- A module's specs, servers and themes are also in `Ice.plugins` and its like. This is their path there.
local function shared(path)
    local at = 0
    while path[at + 1] == "modules" do
        at = at + 2
    end
    local ____temp_3
    if at > 0 and type(path[at + 1 + 1]) == "string" then
        ____temp_3 = SHARED[path[at + 1]]
    else
        ____temp_3 = nil
    end
    local field = ____temp_3
    return field == nil and path or ({
        field,
        unpack(__TS__ArraySlice(path, at + 1))
    })
end
--- Every place, in running order, that writes the path or something below it.
function ____exports.placesOf(path)
    local function covers(written, wanted)
        return #written >= #wanted and agrees(written, wanted, false)
    end
    local places = __TS__ArrayMap(
        __TS__ArrayFilter(
            ____exports.mentions(),
            function(____, ____bindingPattern0)
                local write
                local written
                written = ____bindingPattern0.path
                write = ____bindingPattern0.write
                return write and (covers(written, path) or covers(
                    shared(written),
                    shared(path)
                ))
            end
        ),
        function(____, ____bindingPattern0)
            local line
            local file
            file = ____bindingPattern0.file
            line = ____bindingPattern0.line
            return {file = file, line = line}
        end
    )
    return vim.list.unique(
        places,
        function(____bindingPattern0)
            local line
            local file
            file = ____bindingPattern0.file
            line = ____bindingPattern0.line
            return (file .. ":") .. tostring(line)
        end
    )
end
--- The one place to blame for the value at a path: the last write of it, else of a part of it, else of what holds it.
function ____exports.placeOf(path)
    local ____temp_4
    if path[1] == "plugins" then
        ____temp_4 = ran.addedAt[path[2] or ""]
    else
        ____temp_4 = nil
    end
    local ____temp_5 = ____temp_4 or ({})
    local file = ____temp_5.file
    local line = ____temp_5.line
    if line == nil then
        line = 1
    end
    if file ~= nil then
        return {file = file, line = line}
    end
    local best, bestScore = nil, 0
    local wanted = shared(path)
    for ____, mention in ipairs(____exports.mentions()) do
        do
            local written = shared(mention.path)
            if not mention.write or not agrees(written, wanted, true) then
                goto __continue15
            end
            local closeness = #written == #wanted and #wanted + 1 or math.min(#written, #wanted)
            local guessed = __TS__ArraySome(
                written,
                function(____, key, index) return key == ANY and type(wanted[index + 1]) == "string" end
            )
            local score = guessed and closeness / 100 or closeness
            if score >= bestScore then
                best, bestScore = mention, score
            end
        end
        ::__continue15::
    end
    return best and ({file = best.file, line = best.line})
end
return ____exports
