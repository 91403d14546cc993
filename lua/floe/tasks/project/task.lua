-- Generated from src/tasks/project/task.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local ____json = require("floe.base.json")
local readJsonc = ____json.readJsonc
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____paths = require("floe.base.paths")
local short = ____paths.short
local ____table = require("floe.base.table")
local isTable = ____table.isTable
function ____exports.plainTask(source, folder, command, usual)
    local name = table.concat(command, " ")
    local kind = (usual == "build" or usual == "test") and usual or nil
    return {
        name = name,
        source = source,
        folder = folder,
        usual = kind,
        job = function() return {name = name, folder = folder, commands = {command}} end
    }
end
function ____exports.linesIn(file)
    local text = read(file, LIMITS.project.bytes)
    if text == nil then
        text = ""
    end
    return vim.split((string.gsub(text, "^﻿", "")), "\r?\n")
end
--- The object in a project's JSON file. One that cannot be read has none, and a notice says why.
function ____exports.objectIn(file)
    if not exists(file) then
        return {}
    end
    local value, failure = readJsonc(file, {bytes = LIMITS.project.bytes, depth = 32})
    if failure then
        notice(
            (((short(file) .. ":") .. tostring(failure.line)) .. ": ") .. failure.cause,
            "warn"
        )
    end
    return isTable(value) and value or ({})
end
--- The objects in what should be a list of them.
____exports.objectsIn = function(list) return isTable(list) and __TS__ArrayFilter(
    list,
    function(____, each) return isTable(each) end
) or ({}) end
return ____exports
