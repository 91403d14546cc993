-- Generated from src/lifecycle/update/checkout.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local makeDirectory = ____fs.makeDirectory
local remove = ____fs.remove
local rename = ____fs.rename
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____git = require("floe.install.git")
local git = ____git.git
local gitNames = ____git.gitNames
local gitOrRaise = ____git.gitOrRaise
local ____plugin = require("floe.install.plugin")
local helpTags = ____plugin.helpTags
--- What has to run for an interrupted switch to be finished. Git would delete each before it writes it anew.
local ENTRY_POINTS = {"init.lua", "bin/floe", "bin/floe.cmd", "scripts/provide.sh"}
local NO_HOOKS = {"-c", "core.hooksPath=/dev/null"}
local REFS = "refs/floe/"
local function lockFiles(dir)
    local folder = gitOrRaise(dir, "rev-parse", "--absolute-git-dir")
    local branch = vim.trim(git(dir, "symbolic-ref", "--quiet", "HEAD").stdout)
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            {"index", "HEAD", "reftable/tables.list", branch},
            function(____, name) return ((folder .. "/") .. name) .. ".lock" end
        ),
        function(____, file) return exists(file) end
    )
end
--- Raises if a forced checkout of `commit` would cost the user a file, or get in another git's way.
function ____exports.refuseLoss(dir, commit)
    local function refuse(what, files, advice)
        local own = __TS__ArrayFilter(
            files,
            function(____, file) return file ~= "doc/tags" end
        )
        if #own > 0 then
            error(
                (((((dir .. " has ") .. what) .. ": ") .. table.concat(own, ", ")) .. ". ") .. advice,
                0
            )
        end
    end
    refuse(
        "git at work in it",
        lockFiles(dir),
        "If no git is running, delete that file"
    )
    local diff = {"diff", "--name-only", "--no-renames", "-z"}
    local ____gitNames_1 = gitNames
    local ____array_0 = __TS__SparseArrayNew(
        dir,
        unpack(diff)
    )
    __TS__SparseArrayPush(____array_0, "HEAD")
    local ____array_4 = __TS__SparseArrayNew(unpack(____gitNames_1(__TS__SparseArraySpread(____array_0))))
    local ____gitNames_3 = gitNames
    local ____array_2 = __TS__SparseArrayNew(
        dir,
        unpack(diff)
    )
    __TS__SparseArrayPush(____array_2, "--cached", "HEAD")
    __TS__SparseArrayPush(
        ____array_4,
        unpack(____gitNames_3(__TS__SparseArraySpread(____array_2)))
    )
    local edited = {__TS__SparseArraySpread(____array_4)}
    refuse(
        "local edits",
        vim.list.unique(edited),
        "Set them aside with `git stash`; your own settings belong in lua/custom"
    )
    local ____gitNames_6 = gitNames
    local ____array_5 = __TS__SparseArrayNew(
        dir,
        unpack(diff)
    )
    __TS__SparseArrayPush(____array_5, "--diff-filter=A", "HEAD", commit)
    local inTheWay = __TS__ArrayFilter(
        ____gitNames_6(__TS__SparseArraySpread(____array_5)),
        function(____, file) return vim.uv.fs_lstat((dir .. "/") .. file) ~= nil and #gitNames(
            dir,
            "ls-files",
            "-z",
            "--",
            file
        ) == 0 end
    )
    refuse("untracked files that would be overwritten", inTheWay, "Move them away")
end
--- A git that outlived an interrupted switch gets a moment to finish. A lock that is left then is a dead one's.
function ____exports.clearLocks(dir)
    local files = lockFiles(dir)
    vim.wait(
        5000,
        function() return __TS__ArrayEvery(
            files,
            function(____, file) return not exists(file) end
        ) end,
        50
    )
    for ____, file in ipairs(files) do
        remove(file)
    end
end
function ____exports.protect(dir, commit)
    gitOrRaise(dir, "update-ref", REFS .. commit, commit)
end
--- Lets git collect every protected commit but these.
function ____exports.protectOnly(dir, commits)
    for ____, ref in ipairs(vim.split(
        git(dir, "for-each-ref", "--format=%(refname)", REFS).stdout,
        "\n",
        {trimempty = true}
    )) do
        if not __TS__ArrayIncludes(
            commits,
            vim.fs.basename(ref)
        ) then
            git(dir, "update-ref", "-d", ref)
        end
    end
end
--- `other` is the switch's other end, some of whose files an interrupted checkout may have left unknown to the index.
local function force(dir, commit, other, branch)
    for ____, file in ipairs(gitNames(
        dir,
        "diff",
        "--name-only",
        "--no-renames",
        "-z",
        "--diff-filter=A",
        commit,
        other
    )) do
        vim.uv.fs_unlink((dir .. "/") .. file)
    end
    local how = branch == nil and ({"--detach"}) or ({"-B", branch})
    local ____gitOrRaise_8 = gitOrRaise
    local ____array_7 = __TS__SparseArrayNew(
        dir,
        unpack(NO_HOOKS)
    )
    __TS__SparseArrayPush(
        ____array_7,
        "checkout",
        "--quiet",
        "--force",
        unpack(how)
    )
    __TS__SparseArrayPush(____array_7, commit)
    ____gitOrRaise_8(__TS__SparseArraySpread(____array_7))
    gitOrRaise(
        dir,
        "diff",
        "--name-only",
        "--exit-code",
        "--ignore-submodules",
        "HEAD"
    )
end
function ____exports.movePlugin(dir, commit, other)
    force(dir, commit, other)
    helpTags(dir)
end
function ____exports.moveFloe(commit, other, branch)
    local ____paths_9 = paths
    local root = ____paths_9.root
    local stage = root .. "/.floe-switch"
    local files = gitNames(
        root,
        "ls-tree",
        "--name-only",
        "-z",
        commit,
        "--",
        unpack(ENTRY_POINTS)
    )
    local function place()
        makeDirectory(stage)
        local ____gitOrRaise_11 = gitOrRaise
        local ____array_10 = __TS__SparseArrayNew(
            root,
            unpack(NO_HOOKS)
        )
        __TS__SparseArrayPush(
            ____array_10,
            "--work-tree=" .. stage,
            "checkout",
            "--force",
            commit,
            "--",
            unpack(files)
        )
        ____gitOrRaise_11(__TS__SparseArraySpread(____array_10))
        for ____, file in ipairs(files) do
            makeDirectory(vim.fs.dirname((root .. "/") .. file))
            rename((stage .. "/") .. file, (root .. "/") .. file)
        end
    end
    always(
        function() return remove(stage) end,
        place
    )
    gitOrRaise(
        root,
        "update-index",
        "--",
        unpack(files)
    )
    force(root, commit, other, branch)
end
return ____exports
