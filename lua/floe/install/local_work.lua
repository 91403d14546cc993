-- Generated from src/install/local_work.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local remove = ____fs.remove
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____move_aside = require("floe.base.move_aside")
local stamp = ____move_aside.stamp
local ____set_aside = require("floe.base.set_aside")
local keepAside = ____set_aside.keepAside
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____git = require("floe.install.git")
local git = ____git.git
--- Whether the reflog shows a commit made here. A pin may be on no branch of the origin, and is no work of the user's.
local function committedHere(dir)
    local log = git(dir, "reflog", "--all", "--format=%gs").stdout
    return __TS__ArraySome(
        {
            "commit",
            "cherry%-pick",
            "am",
            "revert",
            "merge",
            "rebase"
        },
        function(____, verb) return matches("\n" .. log, ("\n" .. verb) .. "%A") end
    )
end
--- Whether a plugin's folder holds anything that a fresh clone would not. What git cannot read may hold anything.
local function hasLocalWork(dir)
    if #list(dir) == 0 then
        return false
    end
    local status = git(dir, "status", "--porcelain", "--untracked-files=normal")
    if not status.ok then
        return true
    end
    local changes = vim.split(status.stdout, "\n", {trimempty = true})
    if __TS__ArraySome(
        changes,
        function(____, line) return not matches(line, "^[ D][ D] ") and not matches(line, " doc/tags[-%a]*$") end
    ) then
        return true
    end
    return git(
        dir,
        "rev-parse",
        "--verify",
        "--quiet",
        "refs/stash"
    ).ok or committedHere(dir)
end
--- Before a plugin's folder is deleted or replaced: sets it aside if it holds local work.
function ____exports.keepLocalWork(dir)
    local ____opt_0 = vim.uv.fs_lstat(dir)
    if (____opt_0 and ____opt_0.type) == "directory" and hasLocalWork(dir) then
        keepAside(dir, "holds work of yours")
    end
end
function ____exports.discard(dir)
    ____exports.keepLocalWork(dir)
    remove(dir)
end
--- Before a plugin moves to another commit: commits of the user's that no branch holds get one.
function ____exports.keepCommits(dir)
    if not committedHere(dir) then
        return
    end
    local holders = git(
        dir,
        "for-each-ref",
        "--contains=HEAD",
        "--format=%(refname)",
        "refs/heads",
        "refs/remotes"
    ).stdout
    if matches(holders, "refs/remotes/") then
        return
    end
    local branch = (string.match(holders, "refs/heads/(%S+)")) or "floe-kept-" .. stamp()
    if holders == "" and not git(dir, "branch", branch).ok then
        error("its commits of yours could not be given a branch", 0)
    end
    notice(
        (("your commits in " .. vim.fs.basename(dir)) .. " are kept on its branch ") .. branch,
        "warn"
    )
end
return ____exports
