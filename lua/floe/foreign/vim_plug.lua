-- Generated from src/foreign/vim_plug.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____after_plugins = require("floe.foreign.after_plugins")
local addPackage = ____after_plugins.addPackage
local packageSpec = ____after_plugins.packageSpec
local function some(list)
    return #list > 0 and list or nil
end
--- The line of the innermost Vim script that is running. In a Lua file there is none.
local function placeOfLine()
    local place = placeHere()
    for ____, frame in ipairs(vim.split(
        vim.fn.expand("<stack>"),
        "]..",
        {plain = true}
    )) do
        local path, line = string.match((string.gsub(frame, "^script ", "")), "^(.*)%[(%d+)%]?$")
        local file = vim.fs.normalize(path or "", {expand_env = false})
        if isUsers("@" .. file) and not vim.endswith(file, ".lua") then
            place = {
                message = "",
                file = file,
                line = tonumber(line)
            }
        end
    end
    return place
end
function ____exports.plug(repo, given)
    local function isKey(name)
        return vim.startswith(
            string.lower(name),
            "<plug>"
        )
    end
    local on = toList(given.on)
    local spec = __TS__ObjectAssign(
        {},
        packageSpec(repo, given),
        {
            name = given.as,
            branch = given.branch,
            commit = given.commit,
            build = given["do"],
            pin = given.frozen == 1 or given.frozen == true or nil,
            lazy = (given.on or given["for"]) ~= nil,
            cmd = some(__TS__ArrayMap(
                __TS__ArrayFilter(
                    on,
                    function(____, name) return not isKey(name) end
                ),
                function(____, name) return (string.gsub(name, "!+$", "")) end
            )),
            keys = some(__TS__ArrayMap(
                __TS__ArrayFilter(
                    on,
                    function(____, name) return isKey(name) end
                ),
                function(____, name) return {[1] = name, mode = {"n", "x", "o", "i"}} end
            )),
            ft = some(toList(given["for"]))
        }
    )
    addPackage(
        spec,
        placeOfLine()
    )
end
function ____exports.loadAll(names)
    for ____, name in ipairs(names) do
        load(name, "plug#load")
    end
end
return ____exports
