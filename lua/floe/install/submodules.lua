-- Generated from src/install/submodules.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____git = require("floe.install.git")
local git = ____git.git
local gitOrRaise = ____git.gitOrRaise
local gitWith = ____git.gitWith
local mirrored = ____git.mirrored
local printed = ____git.printed
local remoteEnvironment = ____git.remoteEnvironment
local ____retry = require("floe.install.retry")
local retrying = ____retry.retrying
local function values(dir, field, ...)
    local ____git_1 = git
    local ____array_0 = __TS__SparseArrayNew(dir, "config", ...)
    __TS__SparseArrayPush(____array_0, "--null", "--get-regexp", ("^submodule\\..*\\." .. field) .. "$")
    local ____git_1_result_2 = ____git_1(__TS__SparseArraySpread(____array_0))
    local stdout = ____git_1_result_2.stdout
    return __TS__ArrayMap(
        vim.split(stdout, "\0", {trimempty = true}),
        function(____, pair) return (string.match(pair, "\n(.*)$")) or "" end
    )
end
--- Of those that have been set up.
____exports.submoduleUrls = function(dir) return exists(dir .. "/.gitmodules") and values(dir, "url") or ({}) end
function ____exports.updateSubmodules(dir)
    if not exists(dir .. "/.gitmodules") then
        return
    end
    gitOrRaise(dir, "submodule", "--quiet", "init")
    local urls = ____exports.submoduleUrls(dir)
    local ____local = __TS__ArrayEvery(
        urls,
        function(____, url) return mirrored(url) ~= url and not matches(
            mirrored(url),
            "^https?://"
        ) end
    )
    local env = remoteEnvironment(urls, ____local and ({{"protocol.file.allow", "always"}}) or ({}))
    retrying(
        mirrored(urls[1] or dir),
        function() return printed(gitWith(env, dir, {"submodule", "--quiet", "update"})) end
    )
    for ____, path in ipairs(values(dir, "path", "--file", ".gitmodules")) do
        if not matches(("/" .. path) .. "/", "/%.%.?/") and exists(((dir .. "/") .. path) .. "/.git") then
            ____exports.updateSubmodules((dir .. "/") .. path)
        end
    end
end
return ____exports
