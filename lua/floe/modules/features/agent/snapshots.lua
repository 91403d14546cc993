-- Generated from modules/features/agent/snapshots.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local project = ____api.project
local texts = ____api.texts
local TIMEOUT = 20000
local function git(____bindingPattern0, args, stdin)
    local store
    local root
    root = ____bindingPattern0.root
    store = ____bindingPattern0.store
    local command = {
        "git",
        "--git-dir=" .. store,
        "--work-tree=" .. root,
        "-c",
        "core.fsmonitor=false",
        unpack(args)
    }
    local outcome = jobs.run(command, {cwd = root, stdin = stdin, timeout = TIMEOUT})
    return outcome.ok and outcome.stdout or error(
        texts.firstLine(jobs.reason(outcome)),
        0
    )
end
--- Of the files as they are now, but for ignored, private and big ones.
local function treeOf(place)
    local changed = git(place, {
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
    git(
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
    return vim.trim(git(place, {"write-tree", "--missing-ok"}))
end
function ____exports.takeBaseline(root)
    local place = {
        root = root,
        store = vim.fn.tempname()
    }
    git(place, {"init", "--quiet", "--template="})
    git(place, {"config", "core.autocrlf", "false"})
    if files.exists(root .. "/.git/index") then
        files.write(place.store .. "/objects/info/alternates", root .. "/.git/objects\n", false)
        files.copy(root .. "/.git/index", place.store .. "/index")
        local ____opt_0 = vim.uv.fs_stat(root .. "/.git/index")
        local time = ____opt_0 and ____opt_0.mtime.sec or 0
        vim.uv.fs_utime(place.store .. "/index", time, time)
        local ok, tree = pcall(treeOf, place)
        if ok then
            return __TS__ObjectAssign({}, place, {tree = tree})
        end
        files.remove(place.store .. "/index")
    end
    return __TS__ObjectAssign(
        {},
        place,
        {tree = treeOf(place)}
    )
end
return ____exports
