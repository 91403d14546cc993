-- Generated from modules/features/git_review/changes.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local files = ____api.files
local project = ____api.project
local ____git = require("floe.modules.features.git_review.git")
local git = ____git.git
____exports.LINK, ____exports.SUBMODULE = "120000", "160000"
local function split(output)
    return vim.split(output, "\0", {plain = true, trimempty = true})
end
--- Reads `--raw --numstat -z`. An unmerged file may come twice, and the later counts.
local function parse(output)
    local words, found = split(output), {}
    local function version(path, mode, id)
        if mode == nil then
            mode = ""
        end
        if id == nil then
            id = ""
        end
        local ____temp_0
        if mode == "000000" then
            ____temp_0 = nil
        else
            ____temp_0 = {path = path, mode = mode, id = id}
        end
        return ____temp_0
    end
    do
        local index = 0
        while index < #words do
            do
                local word = words[index + 1]
                local oldMode, mode, oldId, id, status = string.match(word, "^:(%d+) (%d+) (%x+) (%x+) (%u)")
                if status ~= nil then
                    local ____words_1 = words
                    index = index + 1
                    local earlier = ____words_1[index + 1]
                    local ____temp_3
                    if status == "R" then
                        local ____words_2 = words
                        index = index + 1
                        ____temp_3 = ____words_2[index + 1]
                    else
                        ____temp_3 = earlier
                    end
                    local path = ____temp_3
                    found[path] = {
                        status = status,
                        path = path,
                        old = version(earlier, oldMode, oldId),
                        now = version(path, mode, id)
                    }
                    goto __continue6
                end
                local added, removed, name = string.match(word, "^(%S+)\t(%S+)\t(.*)$")
                if name == nil then
                    name = ""
                end
                if name == "" then
                    index = index + 2
                end
                local change = found[name == "" and words[index + 1] or name]
                if change then
                    local ____temp_4 = {
                        tonumber(added),
                        tonumber(removed)
                    }
                    change.added = ____temp_4[1]
                    change.removed = ____temp_4[2]
                end
            end
            ::__continue6::
            index = index + 1
        end
    end
    return found
end
local function pathsOf(____bindingPattern0)
    local request
    request = ____bindingPattern0.request
    return {
        "--",
        unpack(__TS__ArrayMap(
            request.paths or ({}),
            function(____, path) return ":(literal)" .. path end
        ))
    }
end
local function diff(repository, comparison)
    local from, to = comparison.from.at, comparison.to.at
    local sides = from == "index" and ({"--ours"}) or (to == "files" and ({from}) or (to == "index" and ({"--cached", from}) or ({from, to})))
    local plain = {"--no-ext-diff", "--no-textconv", "--ignore-submodules=dirty"}
    local form = {
        "--raw",
        "--numstat",
        "-z",
        "--no-abbrev",
        "--find-renames"
    }
    local ____parse_8 = parse
    local ____git_7 = git
    local ____repository_6 = repository
    local ____array_5 = __TS__SparseArrayNew(
        "diff",
        unpack(plain)
    )
    __TS__SparseArrayPush(
        ____array_5,
        unpack(form)
    )
    __TS__SparseArrayPush(
        ____array_5,
        unpack(sides)
    )
    __TS__SparseArrayPush(
        ____array_5,
        unpack(pathsOf(comparison))
    )
    return ____parse_8(____git_7(
        ____repository_6,
        {__TS__SparseArraySpread(____array_5)}
    ))
end
local function copyIndex(repository, to)
    local index = files.normal(
        vim.trim(git(repository, {"rev-parse", "--git-path", "index"})),
        repository.root
    )
    local ____opt_9 = vim.uv.fs_stat(index)
    local time = ____opt_9 and ____opt_9.mtime.sec
    if time == nil then
        return
    end
    files.copy(index, to)
    vim.uv.fs_utime(to, time, time)
end
--- Git would hash all of a big file, and give up at one that it may not read.
local function isReadable(file)
    local stat = vim.uv.fs_lstat(file)
    if (stat and stat.type) ~= "file" then
        return (stat and stat.type) == "link"
    end
    return stat.size <= Ice.max_file_size and (vim.uv.fs_access(file, "R")) == true
end
--- Untracked files go into a copy of the index, so that git also finds one that was moved without telling it.
local function withUntracked(repository, comparison)
    local others = split(git(
        repository,
        {
            "ls-files",
            "-z",
            "--others",
            "--exclude-standard",
            unpack(pathsOf(comparison))
        }
    ))
    local empty = vim.trim(git(repository, {"hash-object", "--stdin"}, ""))
    local entries, unread = {}, {}
    for ____, path in ipairs(others) do
        if isReadable((repository.root .. "/") .. path) then
            entries[#entries + 1] = ((("100644 " .. empty) .. "\t") .. path) .. "\0"
        else
            unread[#unread + 1] = path
        end
    end
    if #entries > 0 then
        git(
            repository,
            {"update-index", "-z", "--index-info"},
            table.concat(entries)
        )
    end
    local found = diff(repository, comparison)
    for ____, path in ipairs(others) do
        local ____opt_15 = found[path]
        if (____opt_15 and ____opt_15.status) == "A" then
            found[path].status = "?"
        end
    end
    for ____, given in ipairs(unread) do
        local path, nested = string.gsub(given, "/$", "")
        local ____opt_17 = found[path]
        local old, now = ____opt_17 and ____opt_17.old, {path = path, mode = nested > 0 and ____exports.SUBMODULE or "100644", id = "0"}
        found[path] = {status = old and "M" or "?", path = path, old = old, now = now}
    end
    return found
end
function ____exports.changesOf(comparison)
    local ____comparison_19 = comparison
    local from = ____comparison_19.from
    local to = ____comparison_19.to
    local request = ____comparison_19.request
    local repository = __TS__ObjectAssign(
        {},
        comparison.repository,
        {index = to.at == "files" and vim.fn.tempname() or nil}
    )
    local index = repository.index
    local root = repository.root
    local function find()
        if index ~= nil then
            copyIndex(comparison.repository, index)
        end
        return ((index == nil or from.at == "index") and diff or withUntracked)(repository, comparison)
    end
    local found, list = always(
        function() return index ~= nil and ({vim.uv.fs_unlink(index)}) end,
        find
    ), {}
    local function noted(____bindingPattern0)
        local now
        local status
        local path
        path = ____bindingPattern0.path
        status = ____bindingPattern0.status
        now = ____bindingPattern0.now
        return project.fileWithheld((root .. "/") .. path) == nil and not (status == "?" and (now and now.mode) == ____exports.SUBMODULE)
    end
    for ____, change in pairs(found) do
        if not request.snapshot or noted(change) then
            list[#list + 1] = change
        end
    end
    table.sort(
        list,
        function(one, other) return one.path < other.path end
    )
    return list
end
return ____exports
