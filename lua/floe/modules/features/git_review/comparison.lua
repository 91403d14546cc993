-- Generated from modules/features/git_review/comparison.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local ____base = require("floe.modules.features.git_review.base")
local defaultBranch = ____base.defaultBranch
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
local branchOf = ____git.branchOf
local commitOf = ____git.commitOf
local git = ____git.git
local FILES = {at = "files", label = "working"}
local INDEX = {at = "index", label = "index"}
local function shortened(name)
    return (string.gsub(
        name,
        ((("^(" .. string.rep("%x", 7)) .. ")") .. string.rep("%x", 33)) .. "%x*",
        "%1"
    ))
end
local function nothing(repository)
    return {
        at = vim.trim(git(repository, {"hash-object", "-t", "tree", "--stdin"}, "")),
        label = "nothing"
    }
end
local function stateOf(repository, given)
    local name = given == "" and "HEAD" or given
    local at = commitOf(repository, name)
    if at ~= nil then
        return {
            at = at,
            label = shortened(name)
        }
    end
    return name == "HEAD" and nothing(repository) or error("git knows no commit or branch " .. name, 0)
end
local function forkOf(repository, base, tip)
    local at = unpack(
        ask(repository, "merge-base", base.at, tip.at),
        1,
        1
    )
    local cause = ((base.label .. " and ") .. tip.label) .. " have no commit in common, or the clone is too shallow"
    return {
        at = at or error(cause, 0),
        label = base.label
    }
end
local function branch(repository, base)
    local name, head = branchOf(repository), stateOf(repository, "HEAD")
    local function since(from)
        return {from = from, to = FILES, title = ((name or "HEAD") .. " since ") .. from.label}
    end
    if base ~= "" then
        return since(forkOf(
            repository,
            stateOf(repository, base),
            head
        ))
    end
    local usual = defaultBranch(repository, name)
    local function uncommitted(why)
        if why == nil then
            why = ""
        end
        return {from = head, to = FILES, title = "uncommitted work" .. why}
    end
    if not usual then
        return uncommitted(head.label == "HEAD" and " (no default branch found)" or "")
    end
    if #usual.refs == 0 then
        return uncommitted()
    end
    local at = unpack(
        ask(
            repository,
            "merge-base",
            "HEAD",
            unpack(usual.refs)
        ),
        1,
        1
    )
    if at == nil then
        return uncommitted((" (no commit in common with " .. usual.name) .. ")")
    end
    return since({at = at, label = usual.name == name and (string.gsub(usual.refs[1] or "", "^refs/remotes/", "")) or usual.name})
end
local function range(repository, text)
    local only = texts.capture(text, "^(.+)%^!$")
    if only ~= nil then
        local to = stateOf(repository, only)
        local parent = commitOf(repository, to.at .. "^")
        local from = parent == nil and nothing(repository) or ({at = parent, label = to.label .. "^"})
        return {
            from = from,
            to = to,
            title = ask(
                repository,
                "log",
                "-1",
                "--format=%h %s",
                to.at,
                "--"
            )[1] or text
        }
    end
    local left, dots, right = string.match(text, "^(.-)(%.%.%.?)(.*)$")
    if right == nil then
        right = ""
    end
    if left == nil then
        return nil
    end
    local from, to = stateOf(repository, left), stateOf(repository, right)
    return {
        from = dots == ".." and from or forkOf(repository, from, to),
        to = to,
        title = (from.label .. tostring(dots)) .. to.label
    }
end
--- One that is checked out is shown in the working files.
local function pull(repository, given)
    local ____require_result_ends_result_0 = require("floe.modules.features.git_review.pulls").ends(repository, given)
    local from = ____require_result_ends_result_0.from
    local to = ____require_result_ends_result_0.to
    local title = ____require_result_ends_result_0.title
    return {
        from = forkOf(repository, from, to),
        to = commitOf(repository, "HEAD") == to.at and FILES or to,
        title = title
    }
end
local function spanOf(repository, ____bindingPattern0, base)
    local snapshot
    local flags
    local revisions
    revisions = ____bindingPattern0.revisions
    if revisions == nil then
        revisions = {}
    end
    flags = ____bindingPattern0.flags
    if flags == nil then
        flags = {}
    end
    snapshot = ____bindingPattern0.snapshot
    local first, second = unpack(revisions, 1, 2)
    if snapshot then
        return {from = {at = snapshot.tree, label = "before"}, to = FILES, title = snapshot.label}
    end
    local ranged = second ~= nil or texts.matchesAny(first or "", {"%.%.", "%^!$"})
    local ____flags_pr_1 = flags.pr
    if ____flags_pr_1 == nil then
        ____flags_pr_1 = texts.matchesAny(first or "", {"^#%d+$", "^https://.*/pull/%d+"})
    end
    local isPull = ____flags_pr_1
    if isPull and second == nil and vim.tbl_count(flags) == (flags.pr and 1 or 0) then
        return pull(repository, first)
    end
    if isPull then
        error("a pull request is reviewed by itself, with no other revision or option", 0)
    end
    if flags.unstaged and (first ~= nil or vim.tbl_count(flags) > 1) then
        error("--unstaged takes no revision or other option", 0)
    end
    if flags.staged and ranged then
        error("--staged takes one revision at most", 0)
    end
    if flags.unstaged then
        return {from = INDEX, to = FILES, title = "unstaged changes"}
    end
    if first == nil and not flags.staged then
        return branch(repository, base)
    end
    local dots = flags["merge-base"] and "..." or ".."
    local both = range(
        repository,
        second == nil and (first or "") or (tostring(first) .. dots) .. second
    )
    if both then
        return both
    end
    local given = stateOf(repository, first or "")
    local from = flags["merge-base"] and forkOf(
        repository,
        given,
        stateOf(repository, "HEAD")
    ) or given
    return {from = from, to = flags.staged and INDEX or FILES, title = ((flags.staged and "staged " or "") .. "changes since ") .. from.label}
end
function ____exports.compare(root, request, base)
    local ____root_4 = root
    local ____opt_2 = request.snapshot
    local repository = {root = ____root_4, gitDir = ____opt_2 and ____opt_2.gitDir}
    git(repository, {"rev-parse", "--git-dir"})
    return __TS__ObjectAssign(
        {},
        spanOf(repository, request, base),
        {repository = repository, request = request}
    )
end
return ____exports
