-- Generated from src/lifecycle/update/release.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local state = ____state.state
local ____job = require("floe.base.job")
local each = ____job.each
local ____git = require("floe.install.git")
local gitOnline = ____git.gitOnline
local gitOrRaise = ____git.gitOrRaise
local gitSetting = ____git.gitSetting
local isAncestor = ____git.isAncestor
local ____plugin = require("floe.install.plugin")
local commitOf = ____plugin.commitOf
local fetch = ____plugin.fetch
local installDir = ____plugin.installDir
local newestRevision = ____plugin.newestRevision
local ____package = require("floe.lifecycle.package")
local commitPackage = ____package.commitPackage
local packageBehind = ____package.packageBehind
local function setting(key)
    return gitSetting(paths.root, key)
end
--- The newest commit of the branch that Floe's checkout follows.
function ____exports.nextRelease(____bindingPattern0)
    local branch
    local floe
    floe = ____bindingPattern0.floe
    branch = ____bindingPattern0.branch
    local packaged = packageBehind(paths.root)
    if packaged ~= nil then
        return commitPackage(packaged, paths.root, floe)
    end
    if isOffline() then
        error(OFFLINE, 0)
    end
    local remote = setting(("branch." .. tostring(branch)) .. ".remote") or "origin"
    local url = setting(("remote." .. remote) .. ".url") or error(paths.root .. " has no remote to update from; add one with `git remote add origin <url>`", 0)
    gitOnline(
        paths.root,
        url,
        {
            "fetch",
            "--quiet",
            remote,
            setting(("branch." .. tostring(branch)) .. ".merge") or "HEAD"
        }
    )
    local release = gitOrRaise(paths.root, "rev-parse", "FETCH_HEAD^{commit}")
    if isAncestor(paths.root, release, floe) then
        return floe
    end
    if isAncestor(paths.root, floe, release) then
        return release
    end
    error(paths.root .. " has commits that the release lacks; merge them yourself, with `git pull --rebase`", 0)
end
local function newest(plugin)
    local dir = installDir(plugin)
    fetch(dir, plugin.url)
    return commitOf(
        dir,
        plugin.url,
        newestRevision(plugin)
    )
end
local function whyHeld(plugin)
    local ____plugin_spec_0 = plugin.spec
    local dir = ____plugin_spec_0.dir
    local commit = ____plugin_spec_0.commit
    local tag = ____plugin_spec_0.tag
    local pin = ____plugin_spec_0.pin
    if not plugin.enabled then
        return "is off"
    end
    if dir ~= nil then
        return "is a local folder"
    end
    if commit ~= nil or tag ~= nil or pin == true then
        return "is held by the commit, tag or pin of its spec"
    end
    local ____exists_result_1
    if exists(installDir(plugin) .. "/.git") then
        ____exists_result_1 = nil
    else
        ____exists_result_1 = "is not installed by Floe; run `floe sync`"
    end
    return ____exists_result_1
end
--- The newest commit of one plugin, or of all that can move.
function ____exports.latestCommits(name)
    local plugins = __TS__ArrayFilter(
        state.plan.plugins,
        function(____, plugin) return whyHeld(plugin) == nil end
    )
    if name ~= nil then
        local plugin = state.plan.allPlugins[name] or error(("there is no plugin \"" .. name) .. "\"; `floe plugins` lists them", 0)
        if whyHeld(plugin) ~= nil then
            error(
                (plugin.name .. " ") .. tostring(whyHeld(plugin)),
                0
            )
        end
        plugins = {plugin}
    end
    local commits = {}
    each(
        plugins,
        4,
        function(plugin)
            local ok, result = pcall(newest, plugin)
            commits[plugin.name] = ok and result or error((plugin.name .. ": ") .. result, 0)
        end
    )
    return commits
end
return ____exports
