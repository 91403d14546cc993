-- Generated from src/install/plugin.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local moveClone
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local onFile = ____fs.onFile
local remove = ____fs.remove
local write = ____fs.write
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____set_aside = require("floe.base.set_aside")
local keepAside = ____set_aside.keepAside
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____job = require("floe.base.job")
local blocking = ____job.blocking
local wait = ____job.wait
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local ____clone = require("floe.install.clone")
local clone = ____clone.clone
local ____damage = require("floe.install.damage")
local restoreFiles = ____damage.restoreFiles
local ____git = require("floe.install.git")
local defaultBranch = ____git.defaultBranch
local git = ____git.git
local gitFolder = ____git.gitFolder
local gitOnline = ____git.gitOnline
local gitOrRaise = ____git.gitOrRaise
local hasCommit = ____git.hasCommit
local headOf = ____git.headOf
local ____local_work = require("floe.install.local_work")
local discard = ____local_work.discard
local keepCommits = ____local_work.keepCommits
local ____lock_file = require("floe.install.lock_file")
local refuseDamage = ____lock_file.refuseDamage
local ____pins = require("floe.install.pins")
local asksAnew = ____pins.asksAnew
local installDir = ____pins.installDir
local isAt = ____pins.isAt
local noteAsked = ____pins.noteAsked
local recordPins = ____pins.recordPins
local shippedPin = ____pins.shippedPin
local targetOf = ____pins.targetOf
local versionOf = ____pins.versionOf
local ____submodules = require("floe.install.submodules")
local updateSubmodules = ____submodules.updateSubmodules
local ____versions = require("floe.install.versions")
local tagsInRange = ____versions.tagsInRange
function ____exports.helpTags(dir)
    if exists(dir .. "/doc") then
        pcall(onFile, "helptags", dir .. "/doc")
    end
end
function moveClone(plugin, dir, revision)
    gitOnline(dir, plugin.url, {"checkout", "--quiet", "--detach", revision .. "^{commit}"})
    if plugin.spec.submodules ~= false and not isOffline() then
        updateSubmodules(dir)
    end
    ____exports.helpTags(dir)
end
do
    local ____pins = require("floe.install.pins")
    ____exports.installDir = ____pins.installDir
end
--- Present from a change of commit until the plugin's `build` has succeeded.
local function unbuiltMark(plugin)
    return gitFolder(installDir(plugin)) .. "/floe-unbuilt"
end
____exports.isUnbuilt = function(plugin) return plugin.spec.dir == nil and exists(unbuiltMark(plugin)) end
--- As in lazy.nvim, a plugin's own build file stands in for a `build` that its spec lacks.
function ____exports.buildSteps(plugin)
    local ____plugin_shipped_0
    if plugin.shipped then
        ____plugin_shipped_0 = nil
    else
        ____plugin_shipped_0 = __TS__ArrayFind(
            {"build.lua", "build/init.lua"},
            function(____, file) return exists((installDir(plugin) .. "/") .. file) end
        )
    end
    local own = ____plugin_shipped_0
    local ____toList_2 = toList
    local ____plugin_spec_build_1 = plugin.spec.build
    if ____plugin_spec_build_1 == nil then
        ____plugin_spec_build_1 = own
    end
    return __TS__ArrayFilter(
        ____toList_2(____plugin_spec_build_1),
        function(____, step) return step ~= false end
    )
end
function ____exports.markUnbuilt(plugin)
    if #____exports.buildSteps(plugin) > 0 then
        write(
            unbuiltMark(plugin),
            ""
        )
    end
end
local function words(text)
    return vim.split(text, "%s+", {trimempty = true})
end
--- What a clone's spec asks for now: the newest tag in its range, or else the tip of its branch.
function ____exports.newestRevision(plugin, dir)
    if dir == nil then
        dir = installDir(plugin)
    end
    local range = versionOf(plugin)
    local tag = unpack(
        range == nil and ({}) or tagsInRange(
            words(gitOrRaise(dir, "tag")),
            range
        ),
        1,
        1
    )
    local ____plugin_spec_3 = plugin.spec
    local branch = ____plugin_spec_3.branch
    local function has(ref)
        return git(
            dir,
            "rev-parse",
            "--verify",
            "--quiet",
            (("refs/" .. ref) .. "/") .. tostring(branch)
        ).ok
    end
    if tag == nil and branch ~= nil and not has("remotes/origin") and has("tags") then
        return "refs/tags/" .. branch
    end
    return tag == nil and "refs/remotes/origin/" .. (plugin.spec.branch or defaultBranch(dir) or "HEAD") or "refs/tags/" .. tag
end
--- Whether a commit is one that the plugin's `version` could have picked. With no tag in range, it follows its branch.
local function fitsVersion(plugin, commit)
    local dir, range = installDir(plugin), versionOf(plugin)
    if range == nil then
        return true
    end
    local function fitting(...)
        return #tagsInRange(
            words(git(dir, "tag", ...).stdout),
            range
        )
    end
    return fitting("--points-at", commit) > 0 or fitting() == 0 and not asksAnew(plugin)
end
--- `unsound` is for a folder that git cannot read. It is set aside only once a whole clone can take its place.
function ____exports.install(plan, plugin, unsound)
    if unsound == nil then
        unsound = false
    end
    local ____plugin_4 = plugin
    local spec = ____plugin_4.spec
    local dir = installDir(plugin)
    local target = targetOf(plugin)
    if target.from == "none" then
        refuseDamage(plugin.name)
    end
    if exists(dir .. ".cloning") then
        for ____, leftover in ipairs({dir, dir .. ".cloning"}) do
            discard(leftover)
        end
    end
    local revision = target.commit or spec.tag
    local ranged = revision == nil and versionOf(plugin) ~= nil
    local function finish(made)
        if ranged then
            moveClone(
                plugin,
                made,
                ____exports.newestRevision(plugin, made)
            )
        elseif spec.submodules ~= false then
            updateSubmodules(made)
        end
        if unsound and #list(dir) > 0 then
            keepAside(dir, "was no sound clone")
        end
    end
    clone(plugin.url, dir, revision or spec.branch, finish)
    ____exports.markUnbuilt(plugin)
    noteAsked(plugin)
    if target.from == "none" then
        pcall(
            recordPins,
            plan,
            {[plugin.name] = headOf(dir)}
        )
    end
end
--- Fetches every branch and tag of a clone, through any mirror.
function ____exports.fetch(dir, url)
    if isOffline() then
        error(OFFLINE, 0)
    end
    gitOnline(dir, url, {
        "fetch",
        "--quiet",
        "--tags",
        "--force",
        "--no-recurse-submodules",
        url,
        "+refs/heads/*:refs/remotes/origin/*"
    })
end
--- The full commit for a pin or a tag, fetched if need be.
function ____exports.commitOf(dir, url, revision)
    if not hasCommit(dir, revision) then
        ____exports.fetch(dir, url)
    end
    if not hasCommit(dir, revision) then
        error((url .. " has no commit ") .. revision, 0)
    end
    return gitOrRaise(dir, "rev-parse", revision .. "^{commit}")
end
--- Moves an installed plugin to a commit or tag, fetching only if that is not here. Local edits stop it.
function ____exports.checkout(plugin, revision)
    local dir = installDir(plugin)
    local before = headOf(dir)
    if ____exports.commitOf(dir, plugin.url, revision) ~= before then
        keepCommits(dir)
    end
    git(
        dir,
        "checkout",
        "--quiet",
        "--",
        "doc/tags"
    )
    moveClone(plugin, dir, revision)
    if headOf(dir) ~= before then
        ____exports.markUnbuilt(plugin)
    end
end
--- Whether the plugin's pin, if it has one, is from before its spec changed.
local function needsNewPin(plugin, target)
    local dir = installDir(plugin)
    if target.from == "spec" or target.from == "floe" then
        return false
    end
    local ____target_5 = target
    local commit = ____target_5.commit
    if commit == nil then
        return asksAnew(plugin) or (plugin.spec.branch or versionOf(plugin)) ~= nil
    end
    if versionOf(plugin) == nil then
        return asksAnew(plugin) and isAt(
            headOf(dir),
            target
        )
    end
    if asksAnew(plugin) or not git(dir, "cat-file", "-e", commit).ok then
        ____exports.fetch(dir, plugin.url)
    end
    return not fitsVersion(plugin, commit)
end
local function moveToPin(plan, plugin)
    local dir, target = installDir(plugin), targetOf(plugin)
    if needsNewPin(plugin, target) then
        local shipped = shippedPin(plugin)
        if not shipped and not isOffline() then
            ____exports.fetch(dir, plugin.url)
        end
        ____exports.checkout(
            plugin,
            shipped and shipped.commit or ____exports.newestRevision(plugin)
        )
        pcall(
            recordPins,
            plan,
            {[plugin.name] = headOf(dir)}
        )
    else
        local ____isAt_result_8
        if isAt(
            headOf(dir),
            target
        ) then
            ____isAt_result_8 = plugin.spec.tag
        else
            ____isAt_result_8 = target.commit
        end
        local revision = ____isAt_result_8
        if revision ~= nil then
            ____exports.checkout(plugin, revision)
        end
    end
    noteAsked(plugin)
end
--- Installs, repairs or moves a plugin as needed, and says which it did.
function ____exports.restore(plan, plugin)
    local dir = installDir(plugin)
    refuseDamage(plugin.name)
    if not exists(dir) or exists(dir .. ".cloning") then
        ____exports.install(plan, plugin)
        return "installed"
    end
    local repaired = restoreFiles(dir)
    if repaired == nil then
        ____exports.install(plan, plugin, true)
        return "repaired"
    end
    if git(dir, "config", "remote.origin.url").stdout ~= tostring(plugin.url) .. "\n" then
        gitOrRaise(dir, "config", "remote.origin.url", plugin.url)
    end
    local before = headOf(dir)
    moveToPin(plan, plugin)
    local ____repaired_10
    if repaired then
        ____repaired_10 = "repaired"
    else
        local ____temp_9
        if headOf(dir) == before then
            ____temp_9 = nil
        else
            ____temp_9 = "moved"
        end
        ____repaired_10 = ____temp_9
    end
    return ____repaired_10
end
--- Under lazy.nvim, a build yields to say how far it is.
local function runYielding(body)
    local thread = coroutine.create(function() return blocking(body) end)
    while coroutine.status(thread) ~= "dead" do
        local ok, message = coroutine.resume(thread)
        if not ok then
            error(message, 0)
        end
        wait(function(done) return vim.schedule(function() return done() end) end)
    end
end
--- Runs the plugin's `build` if it is due. `load` loads the plugin, for a step that is a command of its own.
function ____exports.build(plugin, load)
    if not ____exports.isUnbuilt(plugin) then
        return
    end
    local dir = installDir(plugin)
    for ____, step in ipairs(____exports.buildSteps(plugin)) do
        if type(step) == "function" then
            runYielding(function() return step(handleOf(plugin)) end)
        elseif step == "rockspec" then
            error("Floe builds no rocks; install it with luarocks, and set build = false", 0)
        elseif vim.startswith(step, ":") then
            load()
            vim.cmd(step)
        elseif vim.endswith(step, ".lua") and exists((dir .. "/") .. step) then
            local chunk, cause = loadfile((dir .. "/") .. step)
            runYielding(chunk or error(cause, 0))
        else
            local ____run_12 = run
            local ____array_11 = __TS__SparseArrayNew(unpack(platform.shell))
            __TS__SparseArrayPush(____array_11, step)
            local outcome = ____run_12(
                {__TS__SparseArraySpread(____array_11)},
                {cwd = dir}
            )
            if not outcome.ok then
                error(
                    reason(outcome),
                    0
                )
            end
        end
    end
    remove(unbuiltMark(plugin))
end
return ____exports
