-- Generated from src/config/chunk.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local TOLD = ____sources.TOLD
local ____stops = require("floe.config.stops")
local runOnce = ____stops.runOnce
local wouldEndStatement = ____stops.wouldEndStatement
--- Runs a file's chunk to its end.
function ____exports.runChunk(chunk, file, args, text)
    local run
    local function begin()
        run = run or require("floe.config.resume").begin(file, text)
        return run
    end
    local ____runOnce_result_0 = runOnce(
        chunk,
        args,
        function(...) return require("floe.config.resume").shareLocals(
            begin(),
            ...
        ) end
    )
    local value = ____runOnce_result_0.value
    local stop = ____runOnce_result_0.stop
    return stop and require("floe.config.resume").goOn(
        begin(),
        stop,
        args
    ) or ({value = value})
end
--- What a loader gives `require` for a Lua file.
function ____exports.asModule(file)
    local chunk, message = loadfile(file)
    if not chunk then
        error(
            tostring(message),
            0
        )
    end
    return function(...)
        local args = {...}
        if not isUsers("@" .. file) or not wouldEndStatement() then
            return chunk(...)
        end
        local ____exports_runChunk_result_1 = ____exports.runChunk(chunk, file, args)
        local value = ____exports_runChunk_result_1.value
        local lost = ____exports_runChunk_result_1.lost
        local ____lost_2
        if lost then
            ____lost_2 = error(TOLD, 0)
        else
            ____lost_2 = value
        end
        return ____lost_2
    end
end
local function findUsersModule(name)
    local ____opt_3 = vim.loader.find(name)[1]
    local file = ____opt_3 and ____opt_3.modpath
    return file ~= nil and isUsers("@" .. file) and ____exports.asModule(file) or nil
end
local GLOBALS = {__index = function(self, name)
    local ____temp_5 = debug.getinfo(2, "Sl") or ({})
    local source = ____temp_5.source
    if source == nil then
        source = ""
    end
    local line = ____temp_5.currentline
    if line == nil then
        line = 0
    end
    if type(name) == "string" and isUsers(source) then
        local ____ran_unknown_6 = ran.unknown
        ____ran_unknown_6[#____ran_unknown_6 + 1] = {
            name = name,
            file = string.sub(source, 2),
            line = line
        }
    end
    return nil
end}
--- Runs `body`, and meanwhile follows the user's files into those that they require, and sees the globals that they miss.
function ____exports.watching(body)
    local ____G_package_7 = _G.package
    local loaders = ____G_package_7.loaders
    table.insert(loaders, 3, findUsersModule)
    if getmetatable(_G) == nil then
        setmetatable(_G, GLOBALS)
    end
    local ok, message = pcall(body)
    if getmetatable(_G) == GLOBALS then
        setmetatable(_G, nil)
    end
    table.remove(
        loaders,
        __TS__ArrayIndexOf(loaders, findUsersModule) + 1
    )
    if not ok then
        error(message, 0)
    end
end
return ____exports
