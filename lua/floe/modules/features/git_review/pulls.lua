-- Generated from modules/features/git_review/pulls.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local project = ____api.project
local texts = ____api.texts
local tools = ____api.tools
local ____git = require("floe.modules.features.git_review.git")
local ask = ____git.ask
local commitOf = ____git.commitOf
local git = ____git.git
local ____remotes = require("floe.modules.features.git_review.remotes")
local remoteSite = ____remotes.remoteSite
local siteOf = ____remotes.siteOf
local function view(____bindingPattern0, given)
    local root
    root = ____bindingPattern0.root
    if isOffline() then
        error("a pull request needs the network, and Floe is offline", 0)
    end
    local gh = tools.findOwn("gh") or error("a pull request needs gh, which is not installed or not on PATH", 0)
    if project.gitNeedsTrust(root) and not askForTrust("Fetching a pull request", root) then
        error("a pull request is fetched only once this project is trusted", 0)
    end
    local which = given == nil and ({}) or ({"--", (string.gsub(given, "^#", ""))})
    local env = {GH_PROMPT_DISABLED = "1", GH_NO_UPDATE_NOTIFIER = "1", CLICOLOR_FORCE = "0"}
    local function run(more)
        return jobs.run(
            {
                gh,
                "pr",
                "view",
                "--json",
                "number,title,url,baseRefName,headRefOid" .. more,
                unpack(which)
            },
            {cwd = root, env = env, timeout = 30000}
        )
    end
    local outcome = run(",baseRefOid")
    if not outcome.ok and __TS__StringIncludes(outcome.stderr, "baseRefOid") then
        outcome = run("")
    end
    if not outcome.ok then
        error(
            "gh: " .. texts.firstLine(jobs.reason(outcome)),
            0
        )
    end
    local ok, pull = pcall(function() return vim.json.decode(outcome.stdout) end)
    local whole = ok and type(pull) == "table" and type(pull.url) == "string" and type(pull.headRefOid) == "string"
    return whole and pull or error("gh did not answer with a pull request", 0)
end
--- From the remote that has it, so that it goes by that one's protocol and credentials.
local function fetch(repository, ____bindingPattern0)
    local baseRefName
    local number
    local url
    url = ____bindingPattern0.url
    number = ____bindingPattern0.number
    baseRefName = ____bindingPattern0.baseRefName
    local site = siteOf((string.gsub(url, "/pull/%d+$", ""))) or error("gh did not say where the pull request is", 0)
    local remote = __TS__ArrayFind(
        ask(repository, "remote"),
        function(____, name)
            local other = remoteSite(repository, name)
            return (other and other.host) == site.host and string.lower(other.path) == string.lower(site.path)
        end
    )
    local only = {
        "--quiet",
        "--no-tags",
        "--no-recurse-submodules",
        "--no-auto-gc",
        "--refmap="
    }
    local refs = {
        "refs/heads/" .. baseRefName,
        ("refs/pull/" .. tostring(number)) .. "/head"
    }
    local ____git_4 = git
    local ____repository_3 = repository
    local ____array_2 = __TS__SparseArrayNew(
        "fetch",
        unpack(only)
    )
    __TS__SparseArrayPush(
        ____array_2,
        "--",
        remote or (site.origin .. "/") .. site.path,
        unpack(refs)
    )
    ____git_4(
        ____repository_3,
        {__TS__SparseArraySpread(____array_2)}
    )
end
--- The two ends, which the caller takes the merge base of.
function ____exports.ends(repository, given)
    local pull = view(repository, given)
    local function has(id)
        return id ~= nil and commitOf(repository, id) ~= nil
    end
    if not has(pull.headRefOid) or not has(pull.baseRefOid) then
        fetch(repository, pull)
    end
    local function state(name, label)
        return {
            at = commitOf(repository, name) or error(("the remote no longer has the commit of " .. label) .. "; try again", 0),
            label = label
        }
    end
    return {
        from = state(
            has(pull.baseRefOid) and pull.baseRefOid or "FETCH_HEAD",
            pull.baseRefName
        ),
        to = state(
            pull.headRefOid,
            "#" .. tostring(pull.number)
        ),
        title = (("#" .. tostring(pull.number)) .. " ") .. pull.title
    }
end
return ____exports
