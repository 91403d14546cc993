-- Generated from src/trust/project_file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isInside = ____fs.isInside
local read = ____fs.read
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
--- The nearest one from a path up to the root of its project.
function ____exports.nearestProjectFile(path)
    local ____require_result_projectOf_result_0 = require("floe.trust.project").projectOf(path)
    local root = ____require_result_projectOf_result_0.root
    local files = __TS__ArrayMap(
        require("floe.trust.project").upwards(require("floe.trust.project").folderOf(path)),
        function(____, folder) return (folder .. "/") .. require("floe.trust.project").PROJECT_FILE end
    )
    return __TS__ArrayFind(
        files,
        function(____, file)
            local ____isInside_result_3 = isInside(root, file)
            if ____isInside_result_3 then
                local ____opt_1 = vim.uv.fs_stat(file)
                ____isInside_result_3 = (____opt_1 and ____opt_1.type) == "file"
            end
            return ____isInside_result_3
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
                goto __continue8
            end
            local file = ____exports.nearestProjectFile(place)
            local above = tostring(vim.uv.fs_realpath(folder)) .. "/.floe.lua"
            if file == nil and (require("floe.trust.database").marks()[above] or "!") ~= "!" then
                notice(paths.short(above) .. " is above this project, so it did not run; link to it from the project's root")
            end
            return file
        end
        ::__continue8::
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
    local marks = require("floe.trust.database").marks()
    local stored = {
        marks[file],
        marks[vim.uv.fs_realpath(file) or file]
    }
    local verdict = stored[1] or stored[2]
    local readable, bytes = pcall(____exports.readProjectFile, file)
    local ____temp_5
    if not readable then
        ____temp_5 = bytes
    else
        local ____trust_isOwn_result_4
        if require("floe.trust.project").isOwn(file) then
            ____trust_isOwn_result_4 = nil
        else
            ____trust_isOwn_result_4 = "it belongs to another user"
        end
        ____temp_5 = ____trust_isOwn_result_4
    end
    local never = ____temp_5
    if never == nil and verdict == vim.fn.sha256(bytes) then
        return bytes
    end
    if verdict == "!" then
        return nil
    end
    require("floe.trust.held").hold(
        {
            project = require("floe.trust.project").projectOf(file).root,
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
