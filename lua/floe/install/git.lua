-- Generated from src/install/git.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local read = ____fs.read
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____state = require("floe.base.state")
local mirror = ____state.mirror
local ____text = require("floe.base.text")
local capture = ____text.capture
local ____spec_names = require("floe.model.spec_names")
local githubRepo = ____spec_names.githubRepo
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
--- Settings for one git process and its children, after any that the environment already has.
function ____exports.gitEnvironment(settings)
    if settings == nil then
        settings = {}
    end
    local env = {}
    local index = tonumber(vim.env.GIT_CONFIG_COUNT) or 0
    local standing = {{"core.autocrlf", "false"}, {"http.lowSpeedLimit", "1"}, {"http.lowSpeedTime", "60"}}
    local ____array_1 = __TS__SparseArrayNew(unpack(standing))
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
--- Runs git on the repository in `dir`, and never on one above it.
function ____exports.git(dir, ...)
    local env = __TS__ObjectAssign(
        {},
        ____exports.gitEnvironment(),
        {GIT_CEILING_DIRECTORIES = vim.fs.dirname(vim.uv.fs_realpath(dir) or dir)}
    )
    return run({"git", "-C", dir, ...}, {env = env, timeout = ____exports.NETWORK_TIMEOUT})
end
--- The same, returning what it printed, or raising with git's own reason.
function ____exports.gitOrRaise(dir, ...)
    local outcome = ____exports.git(dir, ...)
    return outcome.ok and vim.trim(outcome.stdout) or error(
        reason(outcome),
        0
    )
end
local function firstWord(file, pattern)
    return capture((read(file)) or "", pattern)
end
--- The commit that a clone is at, read without starting git.
function ____exports.headOf(dir)
    local ref = firstWord(dir .. "/.git/HEAD", "^ref: (%S+)")
    if ref == nil then
        return firstWord(dir .. "/.git/HEAD", "^%x+")
    end
    if exists((dir .. "/.git/") .. ref) then
        return firstWord((dir .. "/.git/") .. ref, "^%x+")
    end
    return firstWord(
        dir .. "/.git/packed-refs",
        ("(%x+) " .. vim.pesc(ref)) .. "\n"
    )
end
function ____exports.defaultBranch(dir)
    return firstWord(dir .. "/.git/refs/remotes/origin/HEAD", "^ref: refs/remotes/origin/(%S+)")
end
return ____exports
