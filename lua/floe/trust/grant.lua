-- Generated from src/trust/grant.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____database = require("floe.trust.database")
local DENIED = ____database.DENIED
local FOLDER = ____database.FOLDER
local marks = ____database.marks
local setMarks = ____database.setMarks
local ____held = require("floe.trust.held")
local trustChanged = ____held.trustChanged
local ____project = require("floe.trust.project")
local foldersInAdvance = ____project.foldersInAdvance
local isOwn = ____project.isOwn
local isTrusted = ____project.isTrusted
local PROJECT_FILE = ____project.PROJECT_FILE
local projectOf = ____project.projectOf
local trustedFiles = ____project.trustedFiles
local ____project_file = require("floe.trust.project_file")
local chooseProjectFile = ____project_file.chooseProjectFile
local nearestProjectFile = ____project_file.nearestProjectFile
local readProjectFile = ____project_file.readProjectFile
--- Trusts the project of a path, and its .floe.lua as it is now. Returns that file, if there is one.
function ____exports.grant(path)
    local file = nearestProjectFile(path)
    local changes = {[projectOf(path).root] = FOLDER}
    local usable = file ~= nil and isOwn(file)
    if usable then
        changes[file] = vim.fn.sha256(readProjectFile(file))
    end
    setMarks(changes)
    if usable then
        chooseProjectFile(file)
    end
    return usable and file or nil
end
--- Returns whether a .floe.lua lost its trust too.
function ____exports.revoke(root)
    local files = trustedFiles(root)
    local changes = marks()[root] == DENIED and ({}) or ({[root] = false})
    for ____, file in ipairs(files) do
        changes[file] = false
    end
    setMarks(changes)
    return #files > 0
end
function ____exports.trustedProjects()
    local found = {}
    for ____, ____value in ipairs(entries(marks())) do
        local path = ____value[1]
        local mark = ____value[2]
        if mark == FOLDER then
            found[path] = ":Floe trust"
        elseif mark ~= DENIED and vim.fs.basename(path) == PROJECT_FILE and exists(path) then
            local ____found_0, ____projectOf_result_root_1 = found, projectOf(path).root
            if ____found_0[____projectOf_result_root_1] == nil then
                ____found_0[____projectOf_result_root_1] = ".floe.lua"
            end
        end
    end
    for ____, folder in ipairs(Ice.trust == true and ({"/"}) or foldersInAdvance()) do
        found[folder] = "Ice.trust"
    end
    return __TS__ArrayMap(
        entries(found),
        function(____, ____bindingPattern0)
            local by
            local path
            path = ____bindingPattern0[1]
            by = ____bindingPattern0[2]
            return {path = path, by = by}
        end
    )
end
--- Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building".
function ____exports.askForTrust(purpose, path)
    if path == nil then
        path = paths.currentFile()
    end
    if isTrusted(path) then
        return true
    end
    local ____projectOf_result_2 = projectOf(path)
    local root = ____projectOf_result_2.root
    local question = ((purpose .. " runs the code of ") .. vim.fn.strtrans(paths.short(root))) .. ". Trust it?"
    local agreed = vim.fn.confirm(question, "&Yes\n&No", 2) == 1
    vim.cmd("redraw")
    if not agreed then
        return false
    end
    setMarks({[root] = FOLDER})
    trustChanged(root)
    return true
end
return ____exports
