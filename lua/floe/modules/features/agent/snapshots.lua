-- Generated from modules/features/agent/snapshots.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local project = ____api.project
local texts = ____api.texts
local TIMEOUT = 20000
function ____exports.git(____bindingPattern0, args, stdin)
    local store
    local root
    root = ____bindingPattern0.root
    store = ____bindingPattern0.store
    local settings = {
        "-c",
        "core.autocrlf=false",
        "-c",
        "core.fsmonitor=false",
        "-c",
        "core.quotePath=false"
    }
    local ____array_0 = __TS__SparseArrayNew(
        "git",
        "--git-dir=" .. store,
        "--work-tree=" .. root,
        unpack(settings)
    )
    __TS__SparseArrayPush(
        ____array_0,
        unpack(args)
    )
    local command = {__TS__SparseArraySpread(____array_0)}
    local outcome = jobs.run(command, {cwd = root, stdin = stdin, timeout = TIMEOUT})
    return outcome.ok and outcome.stdout or error(
        texts.firstLine(jobs.reason(outcome)),
        0
    )
end
--- Of the files as they are now, but for ignored, private and big ones.
function ____exports.treeOf(place)
    local changed = ____exports.git(place, {
        "ls-files",
        "-z",
        "--modified",
        "--others",
        "--exclude-standard"
    })
    local wanted = __TS__ArrayFilter(
        vim.split(changed, "\0", {trimempty = true}),
        function(____, file) return not vim.endswith(file, "/") and project.fileWithheld((place.root .. "/") .. file) == nil end
    )
    ____exports.git(
        place,
        {
            "update-index",
            "--add",
            "--remove",
            "--replace",
            "-z",
            "--stdin"
        },
        table.concat(wanted, "\0")
    )
    return vim.trim(____exports.git(place, {"write-tree", "--missing-ok"}))
end
function ____exports.takeBaseline(root)
    local place = {
        root = root,
        store = vim.fn.tempname()
    }
    ____exports.git(place, {"init", "--quiet", "--template="})
    if files.exists(root .. "/.git/index") then
        files.write(place.store .. "/objects/info/alternates", root .. "/.git/objects\n", false)
        files.copy(root .. "/.git/index", place.store .. "/index")
        local ____opt_1 = vim.uv.fs_stat(root .. "/.git/index")
        local time = ____opt_1 and ____opt_1.mtime.sec or 0
        vim.uv.fs_utime(place.store .. "/index", time, time)
        local ok, tree = pcall(____exports.treeOf, place)
        if ok then
            return __TS__ObjectAssign({}, place, {tree = tree})
        end
        files.remove(place.store .. "/index")
    end
    return __TS__ObjectAssign(
        {},
        place,
        {tree = ____exports.treeOf(place)}
    )
end
return ____exports
