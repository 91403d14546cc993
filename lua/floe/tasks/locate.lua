-- Generated from src/tasks/locate.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayUnshift = ____lualib.__TS__ArrayUnshift
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____fs = require("floe.base.fs")
local isInside = ____fs.isInside
local isRelative = ____fs.isRelative
local normal = ____fs.normal
local read = ____fs.read
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local matchesAny = ____text.matchesAny
local ____project = require("floe.trust.project")
local isDependency = ____project.isDependency
local isOwnPackage = ____project.isOwnPackage
local manifestFolders = ____project.manifestFolders
local projectOf = ____project.projectOf
local ____search = require("floe.tasks.search")
local filesByName = ____search.filesByName
--- What may follow a path: where that starts, the line, the column, and where it ends.
local FORMS = {
    "()\", line (%d+)(%d*)()",
    "()%((%d+),(%d+)[%d,]*%)()",
    "():(%d+):(%d+)()",
    "():(%d+)(%d*)()",
    "%.%a+(): [^(]*%((%d+):(%d+)%)()",
    "():? line (%d+)(%d*)()",
    "() on line (%d+)(%d*)()"
}
local ENDS = {"%.%a[%w+]*$", "[Ff]ile$", "/[%a_-]+$"}
local OTHERS = {"/site%-packages/", "/_deps/", "/vendor/"}
local MOST_STARTS = 24
--- The texts in which `head` may end as a path, the longest first.
local function pathsIn(head)
    local url = capture(head, ".*(file://.*)")
    if url ~= nil then
        return {vim.uri_to_fname(url)}
    end
    local starts = {1}
    for at in string.gmatch(head, "[%s(%[<\"'`=@:]()") do
        starts[#starts + 1] = at
    end
    return __TS__ArrayMap(
        __TS__ArraySlice(starts, -MOST_STARTS),
        function(____, at) return string.sub(head, at) end
    )
end
local function isFile(path)
    local ____opt_0 = vim.uv.fs_stat(path)
    return (____opt_0 and ____opt_0.type) == "file"
end
local function timeOf(path)
    local ____opt_2 = vim.uv.fs_stat(path)
    return ____opt_2 and ____opt_2.mtime.sec or 0
end
local function reaches(path, line)
    return select(
        2,
        string.gsub((read(path, LIMITS.lua.bytes)) or "", "\n", "")
    ) + 1 >= line
end
--- For a path from a folder that the tool has not named. Of several, the one changed last is most likely at fault.
local function search(byName, path, line)
    local tail = "/" .. (string.gsub(
        normal(path),
        "^[./]*/",
        ""
    ))
    local fitting = __TS__ArrayFilter(
        byName[vim.fs.basename(tail)] or ({}),
        function(____, each) return vim.endswith(each, tail) and reaches(each, line) end
    )
    table.sort(
        fitting,
        function(a, b) return timeOf(a) > timeOf(b) or timeOf(a) == timeOf(b) and a < b end
    )
    return fitting[1]
end
--- Makes readers for what is printed in the project of `home`. They share what has been learnt of its files.
function ____exports.locators(home)
    local ____projectOf_result_4 = projectOf(home)
    local root = ____projectOf_result_4.root
    local known = {}
    local byName
    local function isOwn(path)
        return (isInside(root, path) or isInside(home, path)) and not isOwnPackage(path) and not isDependency(path) and not matchesAny(
            string.sub(path, #root + 1),
            OTHERS
        )
    end
    local function resolve(head, line, bases)
        local paths = __TS__ArrayFilter(
            pathsIn(head),
            function(____, path) return matches(path, "^%S") end
        )
        for ____, path in ipairs(paths) do
            for ____, base in ipairs(bases) do
                local full = normal(path, base)
                local ____known_5, ____full_6 = known, full
                if ____known_5[____full_6] == nil then
                    ____known_5[____full_6] = isFile(full)
                end
                if known[full] then
                    return {full, path}
                end
            end
            local served = vim.startswith(path, "/") and normal(tostring(bases[1]) .. path) or nil
            local ____temp_11 = served ~= nil
            if ____temp_11 then
                local ____known_8, ____served_9 = known, served
                if ____known_8[____served_9] == nil then
                    ____known_8[____served_9] = isFile(served)
                end
                ____temp_11 = known[served]
            end
            if ____temp_11 then
                return {served, path}
            end
            local ____temp_13
            if isRelative(path) and matches(path, "%.%a") then
                local ____search_12 = search
                byName = byName or filesByName(root)
                ____temp_13 = ____search_12(byName, path, line)
            else
                ____temp_13 = nil
            end
            local found = ____temp_13
            if found ~= nil then
                return {found, path}
            end
        end
        return nil
    end
    return function(folder)
        local bases = vim.list.unique({
            folder,
            unpack(manifestFolders(folder))
        })
        return {
            follow = function(line)
                local move, named = string.match(line, "^%S+: (%a+) directory [`'](.*)'$")
                local ____temp_14
                if move == "Entering" then
                    ____temp_14 = named
                else
                    ____temp_14 = capture(line, "^cd [\"']?(.-)[\"']? *[&;]")
                end
                local entered = ____temp_14
                if entered ~= nil then
                    __TS__ArrayUnshift(
                        bases,
                        normal(entered, bases[1])
                    )
                end
                local left = move == "Leaving" and __TS__ArrayIndexOf(
                    bases,
                    normal(named or "", folder)
                ) or -1
                if left >= 0 and #bases > 1 then
                    __TS__ArraySplice(bases, left, 1)
                end
            end,
            find = function(line)
                for ____, form in ipairs(matches(line, "%d") and FORMS or ({})) do
                    for start, row, column, last in string.gmatch(line, form) do
                        do
                            local head, lnum = string.sub(
                                line,
                                1,
                                (tonumber(start) or 1) - 1
                            ), tonumber(row) or 1
                            local ____matchesAny_result_15
                            if matchesAny(head, ENDS) then
                                ____matchesAny_result_15 = resolve(head, lnum, bases)
                            else
                                ____matchesAny_result_15 = nil
                            end
                            local found = ____matchesAny_result_15
                            if not found then
                                goto __continue29
                            end
                            local filename, written = unpack(found, 1, 2)
                            local before = capture(head, "^(.*)file://") or string.sub(head, 1, -#written - 1)
                            local after = string.sub(
                                line,
                                tonumber(last) or 1
                            )
                            return {
                                filename = filename,
                                lnum = lnum,
                                col = tonumber(column) or 0,
                                before = before,
                                after = after,
                                own = isOwn(filename)
                            }
                        end
                        ::__continue29::
                    end
                end
                return nil
            end
        }
    end
end
return ____exports
