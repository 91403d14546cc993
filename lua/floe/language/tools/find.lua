-- Generated from src/language/tools/find.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____gate = require("floe.trust.gate")
local isProjects = ____gate.isProjects
local refuseFound = ____gate.refuseFound
local refuseProgram = ____gate.refuseProgram
local TOOL_FOLDERS = ____gate.TOOL_FOLDERS
local VENV_BIN = ____gate.VENV_BIN
local ____held = require("floe.trust.held")
local hold = ____held.hold
local ____project = require("floe.trust.project")
local folderOf = ____project.folderOf
local projectOf = ____project.projectOf
local upwards = ____project.upwards
--- Copies that were found but did not run, such as a version manager's shim with nothing behind it.
local broken = {}
--- Returns whether that is news.
function ____exports.markBroken(path)
    local news = not (broken[path] ~= nil)
    broken[path] = true
    return news
end
____exports.forgive = function(path)
    broken[path] = nil
    return nil
end
--- Whether `find` would find a copy if this one were broken.
function ____exports.hasOtherCopy(path, find)
    local news = ____exports.markBroken(path)
    local other = find()
    if news then
        ____exports.forgive(path)
    end
    return other ~= nil
end
--- Gives mason's copy another chance, once it has been installed afresh.
function ____exports.forgiveMason(bin)
    broken[vim.fn.exepath((paths.masonRoot() .. "/bin/") .. bin)] = nil
end
--- An empty file, or a script whose interpreter is gone, as in a virtualenv that was moved, is executable and yet cannot run.
local function isHollow(path)
    local file = io.open(path, "rb")
    local head = file and file:read(256) or ""
    if file ~= nil then
        file:close()
    end
    local first, second = string.match(head, "^#![ \t]*(%S+)[ \t]*(%S*)")
    if platform.windows then
        return false
    end
    if first == nil then
        return file ~= nil and head == ""
    end
    local named = vim.endswith(first, "/env") and (string.find(second or "", "^%w[%w_.-]*$")) ~= nil
    return vim.fn.executable(named and second or first) == 0
end
local function working(program)
    local complete = __TS__ArraySome(
        platform.endings,
        function(____, ending) return ending == "" or vim.endswith(
            string.lower(program),
            ending
        ) end
    )
    for ____, ending in ipairs(complete and ({""}) or platform.endings) do
        local path = vim.fn.exepath(program .. ending)
        if path ~= "" and not (broken[path] ~= nil) and not isHollow(path) then
            return path
        end
    end
    return nil
end
function ____exports.isPath(bin)
    return (string.find(bin, "[/\\]")) ~= nil
end
--- Whether the gate lets a program through. If it does not, the user hears of it.
local function admits(refusal)
    if refusal then
        hold(refusal)
    end
    return refusal == nil
end
--- The folders in which the user keeps programs, in order.
local function userFolders()
    local folders = vim.split(vim.env.PATH or "", platform.separator, {plain = true})
    local venv = vim.env.VIRTUAL_ENV
    if venv ~= nil then
        __TS__ArrayUnshift(folders, (venv .. "/") .. VENV_BIN)
    end
    local ____array_4 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        folders,
        function(____, folder) return folder ~= "" end
    )))
    __TS__SparseArrayPush(
        ____array_4,
        paths.masonRoot() .. "/bin",
        unpack(platform.toolFolders)
    )
    return {__TS__SparseArraySpread(____array_4)}
end
local function firstCopy(bin, folders, accept)
    for ____, folder in ipairs(folders) do
        local path = working((folder .. "/") .. bin)
        if path ~= nil and accept(path) then
            return path
        end
    end
    return nil
end
--- The user's copy of a program, even in a trusted project. It is for what Floe builds for all projects.
function ____exports.ownTool(bin, folders)
    if folders == nil then
        folders = userFolders()
    end
    return firstCopy(
        bin,
        folders,
        function(path) return not isProjects(path) end
    )
end
--- The full path of a program that may run for `file`, or nothing. The search for a project's own copy starts there.
function ____exports.findTool(bin, file)
    local function usersCopy(name)
        return firstCopy(
            name,
            userFolders(),
            function(path) return admits(refuseFound(path, file)) end
        )
    end
    if ____exports.isPath(bin) then
        local path = working(bin)
        local ____temp_5
        if path == nil or admits(refuseProgram(bin, file)) then
            ____temp_5 = path
        else
            ____temp_5 = usersCopy(vim.fs.basename(bin))
        end
        return ____temp_5
    end
    local ____projectOf_result_6 = projectOf(file)
    local root = ____projectOf_result_6.root
    local folders = __TS__ArrayFilter(
        __TS__ArrayFlatMap(
            __TS__ArrayFilter(
                upwards(folderOf(file)),
                function(____, folder) return isInside(root, folder) end
            ),
            function(____, folder) return __TS__ArrayMap(
                TOOL_FOLDERS,
                function(____, place) return (folder .. "/") .. place end
            ) end
        ),
        function(____, folder) return vim.uv.fs_stat(folder) ~= nil end
    )
    return firstCopy(
        bin,
        folders,
        function(path) return admits(refuseProgram(path, file)) end
    ) or usersCopy(bin)
end
--- Whether the gate would let the program at a path run for a file. It holds nothing back, and tells no one.
function ____exports.mayRun(program, file)
    return working(program) ~= nil and refuseFound(program, file) == nil
end
--- The same for a program that a plugin has chosen: it is not looked for in the project unless the plugin did so.
function ____exports.admitTool(program, file)
    local onPath = __TS__ArrayIncludes(
        userFolders(),
        vim.fs.dirname(program)
    )
    if ____exports.isPath(program) and not onPath then
        return ____exports.findTool(program, file)
    end
    local folders = onPath and ({
        vim.fs.dirname(program),
        unpack(userFolders())
    }) or userFolders()
    return firstCopy(
        vim.fs.basename(program),
        folders,
        function(path) return admits(refuseFound(path, file)) end
    )
end
--- The folder of an npm package, as Node would find it from a folder or from beside a program.
function ____exports.nodePackage(name, from)
    if from == nil then
        return nil
    end
    for folder in vim.fs.parents((vim.uv.fs_realpath(from) or from) .. "/file") do
        if vim.uv.fs_stat((folder .. "/node_modules/") .. name) then
            return (folder .. "/node_modules/") .. name
        end
    end
end
return ____exports
