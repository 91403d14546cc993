-- Generated from src/config/project.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local paths = require("floe.core.paths")
local ____notice = require("floe.ui.notice")
local notice = ____notice.notice
local ____fs = require("floe.util.fs")
local exists = ____fs.exists
local isInside = ____fs.isInside
local read = ____fs.read
local ____limits = require("floe.config.limits")
local LIMITS = ____limits.LIMITS
local function trust()
    return require("floe.trust.project")
end
local function database()
    return require("floe.trust.database")
end
local function held()
    return require("floe.trust.held")
end
--- The nearest one from a path up to the root of its project.
function ____exports.nearestProjectFile(path)
    local ____trust_result_0 = trust()
    local folderOf = ____trust_result_0.folderOf
    local projectOf = ____trust_result_0.projectOf
    local upwards = ____trust_result_0.upwards
    local PROJECT_FILE = ____trust_result_0.PROJECT_FILE
    local ____projectOf_result_1 = projectOf(path)
    local root = ____projectOf_result_1.root
    local files = __TS__ArrayMap(
        upwards(folderOf(path)),
        function(____, folder) return (folder .. "/") .. PROJECT_FILE end
    )
    return __TS__ArrayFind(
        files,
        function(____, file)
            local ____isInside_result_4 = isInside(root, file)
            if ____isInside_result_4 then
                local ____opt_2 = vim.uv.fs_stat(file)
                ____isInside_result_4 = (____opt_2 and ____opt_2.type) == "file"
            end
            return ____isInside_result_4
        end
    )
end
--- What the editor was started on, until `:Floe trust` chooses another project's file. False for none.
local place
function ____exports.chooseProjectFile(file)
    place = file
end
--- The one that applies to this editor.
function ____exports.projectFile()
    if place == nil then
        place = vim.fn.fnamemodify(
            vim.fn.argc() > 0 and vim.fn.argv(0) or ".",
            ":p"
        )
    end
    if place == false then
        return nil
    end
    for folder in vim.fs.parents(place .. "/file") do
        do
            if not exists(folder .. "/.floe.lua") then
                goto __continue11
            end
            local file = ____exports.nearestProjectFile(place)
            local above = tostring(vim.uv.fs_realpath(folder)) .. "/.floe.lua"
            if file == nil and (database().marks()[above] or "!") ~= "!" then
                notice(paths.short(above) .. " is above this project, so it did not run; link to it from the project's root")
            end
            return file
        end
        ::__continue11::
    end
    return nil
end
--- Raises if it is past the limit.
function ____exports.readProjectFile(file)
    local bytes, refusal = read(file, LIMITS.project.bytes)
    return bytes or error(refusal or file, 0)
end
--- The file's bytes, if they are trusted.
function ____exports.trustedBytes(file)
    local ____trust_result_5 = trust()
    local isOwn = ____trust_result_5.isOwn
    local projectOf = ____trust_result_5.projectOf
    local marks = database().marks()
    local stored = {
        marks[file],
        marks[vim.uv.fs_realpath(file) or file]
    }
    local verdict = stored[1] or stored[2]
    local readable, bytes = pcall(____exports.readProjectFile, file)
    local ____temp_7
    if not readable then
        ____temp_7 = bytes
    else
        local ____isOwn_result_6
        if isOwn(file) then
            ____isOwn_result_6 = nil
        else
            ____isOwn_result_6 = "it belongs to another user"
        end
        ____temp_7 = ____isOwn_result_6
    end
    local never = ____temp_7
    if never == nil and verdict == vim.fn.sha256(bytes) then
        return bytes
    end
    if verdict == "!" then
        return nil
    end
    held().hold(
        {
            project = projectOf(file).root,
            tool = ".floe.lua",
            file = file,
            outcome = "passed over",
            never = never
        },
        true
    )
    local name = vim.fn.strtrans(paths.short(file))
    local news = verdict == nil and "is not trusted" or "has changed since it was trusted"
    if never ~= nil then
        notice((name .. " did not run: ") .. never, "warn")
    else
        notice(((name .. " ") .. news) .. ", so it did not run. Read it, then run :Floe trust", "warn")
    end
    return nil
end
return ____exports
