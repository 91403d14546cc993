-- Generated from src/tasks/search.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local onFile = ____fs.onFile
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____places = require("floe.core.places")
local showPlaces = ____places.showPlaces
local ____project = require("floe.trust.project")
local projectOf = ____project.projectOf
--- A walk ends after so many entries, which take about a fifth of a second.
local MOST_ENTRIES = 100000
local NOT_SOURCES = {"node_modules", "site-packages", "__pycache__"}
--- What marks a folder as a tool's own.
local MADE = {"CACHEDIR.TAG", "CMakeCache.txt", "pyvenv.cfg"}
--- The paths of a project's own files, by their last part. Hidden folders, packages and build folders are left out.
function ____exports.filesByName(root)
    local found, folders = {}, {root}
    local seen = 0
    for ____, folder in ipairs(folders) do
        local made = folder ~= root and __TS__ArraySome(
            MADE,
            function(____, name) return exists((folder .. "/") .. name) end
        )
        local ____temp_0
        if made or seen > MOST_ENTRIES then
            ____temp_0 = nil
        else
            ____temp_0 = vim.uv.fs_scandir(folder)
        end
        local scan = ____temp_0
        while scan do
            local name, kind = vim.uv.fs_scandir_next(scan)
            if name == nil then
                break
            end
            seen = seen + 1
            if kind ~= "directory" then
                local ____found_1, ____name_2 = found, name
                if ____found_1[____name_2] == nil then
                    ____found_1[____name_2] = {}
                end
                local ____found_name_4 = found[name]
                ____found_name_4[#____found_name_4 + 1] = (folder .. "/") .. name
            elseif not vim.startswith(name, ".") and not __TS__ArrayIncludes(NOT_SOURCES, name) then
                folders[#folders + 1] = (folder .. "/") .. name
            end
        end
    end
    return found
end
--- The files of a file's project whose name has a Lua pattern, in order.
function ____exports.filesLike(file, pattern)
    local found = {}
    for name, paths in pairs(____exports.filesByName(projectOf(file).root)) do
        if matches(name, pattern) then
            vim.list_extend(found, paths)
        end
    end
    table.sort(found)
    return found
end
local function foldersOf(path)
    return vim.split(
        vim.fs.dirname(path),
        "/",
        {trimempty = true}
    )
end
--- How many folders' names two paths share. Those that only one of them has count a little against it.
local function kinship(one, other)
    local ours, theirs = foldersOf(one), foldersOf(other)
    local shared = #__TS__ArrayFilter(
        theirs,
        function(____, name) return __TS__ArrayIncludes(ours, name) end
    )
    return shared - math.max(#ours + #theirs - 2 * shared, 0) / 100
end
--- The files of a file's project that have one of these names and go with it best. `accept` can refuse a path.
function ____exports.counterparts(file, names, accept)
    local byName = ____exports.filesByName(projectOf(file).root)
    local namesakes = byName[vim.fs.basename(file)] or ({})
    local function isAnothers(path)
        return __TS__ArraySome(
            namesakes,
            function(____, other) return other ~= path and math.ceil(kinship(other, path)) > math.ceil(kinship(file, path)) end
        )
    end
    local all = __TS__ArrayFilter(
        vim.list.unique(__TS__ArrayFlatMap(
            names,
            function(____, name) return byName[name] or ({}) end
        )),
        function(____, path) return path ~= file and (accept and accept(path)) ~= false and not isAnothers(path) end
    )
    local best = __TS__ArrayReduce(
        all,
        function(____, most, path) return math.max(
            most,
            kinship(file, path)
        ) end,
        -1
    )
    return __TS__ArrayFilter(
        all,
        function(____, path) return kinship(file, path) == best end
    )
end
--- Opens the first of these files that is there, and else returns that there is no `what`. With `choose`, it offers several.
function ____exports.switchTo(files, what, choose)
    if choose == nil then
        choose = false
    end
    local there = __TS__ArrayFilter(
        files,
        function(____, each) return exists(each) end
    )
    if there[1] == nil then
        return "this file has no " .. what
    end
    local places = __TS__ArrayMap(
        there,
        function(____, filename) return {filename = filename, lnum = 1, col = 1, text = ""} end
    )
    if choose and #there > 1 then
        showPlaces("Which " .. what, places)
    else
        onFile("edit", there[1])
    end
    return nil
end
return ____exports
