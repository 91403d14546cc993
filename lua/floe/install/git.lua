-- Generated from src/install/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local isDirectory = ____fs.isDirectory
local read = ____fs.read
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
local ____retry = require("floe.install.retry")
local retrying = ____retry.retrying
local SILENT_SECONDS = ____retry.SILENT_SECONDS
--- A remote that stays silent this long, in milliseconds, is given up.
____exports.NETWORK_TIMEOUT = 300000
--- Where a URL is really fetched from.
function ____exports.mirrored(url)
    local format = vim.tbl_get(Ice.lazy, "git", "url_format")
    local template = mirror() or (type(format) == "string" and string.format(format, "{owner}/{repo}") or nil)
    local owner, repo = string.match(
        githubRepo(url) or "",
        "^(.+)/(.+)$"
    )
    if template == nil or owner == nil or repo == nil then
        return url
    end
    return (string.gsub(template, "{(%a+)}", {owner = owner, repo = repo}))
end
local GITHUB = "https://github.com/"
--- Settings for one git process and its children, after any that the environment already has.
function ____exports.gitEnvironment(settings)
    if settings == nil then
        settings = {}
    end
    local env = {SSH_ASKPASS = "", GCM_INTERACTIVE = "never", GIT_DEFAULT_REF_FORMAT = "files"}
    local index = tonumber(vim.env.GIT_CONFIG_COUNT) or 0
    local standing = {
        {"core.autocrlf", "false"},
        {"http.lowSpeedLimit", "1"},
        {
            "http.lowSpeedTime",
            tostring(SILENT_SECONDS)
        }
    }
    local ____array_1 = __TS__SparseArrayNew(unpack(standing))
    __TS__SparseArrayPush(
        ____array_1,
        unpack(platform.git)
    )
    __TS__SparseArrayPush(
        ____array_1,
        unpack(settings)
    )
    for ____, ____value in ipairs({__TS__SparseArraySpread(____array_1)}) do
        local key = ____value[1]
        local value = ____value[2]
        env["GIT_CONFIG_KEY_" .. tostring(index)] = key
        local ____index_0 = index
        index = ____index_0 + 1
        env["GIT_CONFIG_VALUE_" .. tostring(____index_0)] = value
    end
    env.GIT_CONFIG_COUNT = tostring(index)
    return env
end
--- For a git that must reach nothing. Almost any command makes a partial clone fetch from its origin.
____exports.localEnvironment = function() return __TS__ObjectAssign(
    {},
    ____exports.gitEnvironment(),
    {GIT_ALLOW_PROTOCOL = ""}
) end
--- For a git that may download from these. Each clone keeps its real origin, so git is told where to go on each call.
function ____exports.remoteEnvironment(urls, settings)
    if settings == nil then
        settings = {}
    end
    if isOffline() then
        return ____exports.localEnvironment()
    end
    local redirects = {}
    for ____, url in ipairs(urls) do
        do
            local source = ____exports.mirrored(url)
            if source == url then
                goto __continue10
            end
            redirects[#redirects + 1] = {("url." .. source) .. ".insteadOf", url}
            if vim.startswith(source, GITHUB) then
                redirects[#redirects + 1] = {("url." .. source) .. ".insteadOf", source}
            end
        end
        ::__continue10::
    end
    if mirror() ~= nil then
        redirects[#redirects + 1] = {"url./not/in/the/mirror/.insteadOf", GITHUB}
    end
    local ____exports_gitEnvironment_3 = ____exports.gitEnvironment
    local ____array_2 = __TS__SparseArrayNew(unpack(redirects))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(settings)
    )
    return ____exports_gitEnvironment_3({__TS__SparseArraySpread(____array_2)})
end
--- Runs git on the repository in `dir`, and never on one above it.
function ____exports.gitWith(environment, dir, args, stdin)
    local env = __TS__ObjectAssign(
        {},
        environment,
        {GIT_CEILING_DIRECTORIES = vim.fs.dirname(vim.uv.fs_realpath(dir) or dir)}
    )
    return run(
        {
            "git",
            "-C",
            dir,
            unpack(args)
        },
        {env = env, stdin = stdin, timeout = ____exports.NETWORK_TIMEOUT}
    )
end
____exports.printed = function(outcome) return outcome.ok and vim.trim(outcome.stdout) or error(
    reason(outcome),
    0
) end
--- Runs git on the repository in `dir`, and never on one above it. It downloads nothing.
____exports.git = function(dir, ...)
    local args = {...}
    return ____exports.gitWith(
        ____exports.localEnvironment(),
        dir,
        args
    )
end
--- The same, returning what it printed, or raising with git's own reason.
____exports.gitOrRaise = function(dir, ...) return ____exports.printed(____exports.git(dir, ...)) end
--- For a command that is given `-z`: the names that it printed.
____exports.gitNames = function(dir, ...) return vim.split(
    ____exports.gitOrRaise(dir, ...),
    "\0",
    {trimempty = true}
) end
____exports.hasCommit = function(dir, revision) return ____exports.git(
    dir,
    "rev-parse",
    "--verify",
    "--quiet",
    revision .. "^{commit}"
).ok end
____exports.isAncestor = function(dir, older, newer) return ____exports.git(
    dir,
    "merge-base",
    "--is-ancestor",
    older,
    newer
).ok end
--- For a command that may download from `url`: through any mirror, and not at all offline. Raises with git's reason.
function ____exports.gitOnline(dir, url, args, env)
    if env == nil then
        env = {}
    end
    retrying(
        ____exports.mirrored(url),
        function() return ____exports.printed(____exports.gitWith(
            __TS__ObjectAssign(
                {},
                ____exports.remoteEnvironment({url}),
                env
            ),
            dir,
            args
        )) end
    )
end
local function firstWord(file, pattern)
    return capture((read(file)) or "", pattern)
end
--- Whether a clone has its refs as plain files in `.git`. A worktree has not, nor has a reftable.
local function isPlain(dir)
    return isDirectory(dir .. "/.git") and not exists(dir .. "/.git/reftable")
end
local function ask(dir, ...)
    local outcome = exists(dir .. "/.git") and ____exports.git(dir, ...) or nil
    return outcome and outcome.ok and vim.trim(outcome.stdout) or nil
end
____exports.gitSetting = function(dir, key) return ask(dir, "config", key) end
function ____exports.gitFolder(dir)
    local ____isDirectory_result_6
    if isDirectory(dir .. "/.git") then
        ____isDirectory_result_6 = nil
    else
        ____isDirectory_result_6 = ask(dir, "rev-parse", "--absolute-git-dir")
    end
    return ____isDirectory_result_6 or dir .. "/.git"
end
--- The commit that a clone is at. A plain one that is on no branch, as Floe's are, is read without starting git.
function ____exports.headOf(dir)
    local ____isPlain_result_7
    if isPlain(dir) then
        ____isPlain_result_7 = firstWord(dir .. "/.git/HEAD", "^%x+")
    else
        ____isPlain_result_7 = nil
    end
    local commit = ____isPlain_result_7
    return commit or ask(
        dir,
        "rev-parse",
        "--verify",
        "--quiet",
        "HEAD"
    )
end
function ____exports.defaultBranch(dir)
    local head = "refs/remotes/origin/HEAD"
    local ____isPlain_result_8
    if isPlain(dir) then
        ____isPlain_result_8 = firstWord((dir .. "/.git/") .. head, "^ref: (%S+)")
    else
        ____isPlain_result_8 = ask(dir, "symbolic-ref", head)
    end
    local ref = ____isPlain_result_8
    return capture(ref or "", "^refs/remotes/origin/(%S+)")
end
return ____exports
