-- Generated from src/install/plugin.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local remove = ____fs.remove
local rename = ____fs.rename
local write = ____fs.write
local paths = require("floe.base.paths")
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
local ____clone = require("floe.install.clone")
local clone = ____clone.clone
local ____git = require("floe.install.git")
local git = ____git.git
local gitEnvironment = ____git.gitEnvironment
local gitOrRaise = ____git.gitOrRaise
local headOf = ____git.headOf
local mirrored = ____git.mirrored
local ____local_work = require("floe.install.local_work")
local discard = ____local_work.discard
local keepCommits = ____local_work.keepCommits
local ____lock_file = require("floe.install.lock_file")
local refuseDamage = ____lock_file.refuseDamage
local ____pins = require("floe.install.pins")
local isAt = ____pins.isAt
local recordPins = ____pins.recordPins
local targetOf = ____pins.targetOf
____exports.installDir = function(plugin) return (paths.pluginRoot() .. "/") .. plugin.name end
--- Present from a change of commit until the plugin's `build` has succeeded.
local function unbuiltMark(plugin)
    return ____exports.installDir(plugin) .. "/.git/floe-unbuilt"
end
function ____exports.markUnbuilt(plugin)
    if plugin.spec.build ~= nil and plugin.spec.build ~= false then
        write(
            unbuiltMark(plugin),
            ""
        )
    end
end
function ____exports.install(plan, plugin)
    local ____plugin_0 = plugin
    local spec = ____plugin_0.spec
    local dir = ____exports.installDir(plugin)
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
    local range = revision == nil and type(spec.version) == "string" and spec.version or nil
    clone(plugin.url, dir, {revision = revision or spec.branch, range = range})
    ____exports.markUnbuilt(plugin)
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
    gitOrRaise(
        dir,
        "-c",
        (("url." .. mirrored(url)) .. ".insteadOf=") .. url,
        "fetch",
        "--quiet",
        "--tags",
        "--force",
        url,
        "+refs/heads/*:refs/remotes/origin/*"
    )
end
function ____exports.helpTags(dir)
    if exists(dir .. "/doc") then
        pcall(vim.cmd, {cmd = "helptags", args = {dir .. "/doc"}, magic = {file = false, bar = false}})
    end
end
--- Moves an installed plugin to a commit or tag, fetching only if that is not here. Local edits stop it.
function ____exports.checkout(plugin, revision)
    local dir = ____exports.installDir(plugin)
    if not git(
        dir,
        "rev-parse",
        "--verify",
        "--quiet",
        revision .. "^{commit}"
    ).ok then
        ____exports.fetch(dir, plugin.url)
    end
    local before = headOf(dir)
    if gitOrRaise(dir, "rev-parse", revision .. "^{commit}") ~= before then
        keepCommits(dir)
    end
    git(
        dir,
        "checkout",
        "--quiet",
        "--",
        "doc/tags"
    )
    gitOrRaise(
        dir,
        "checkout",
        "--quiet",
        "--detach",
        revision .. "^{commit}"
    )
    ____exports.helpTags(dir)
    if headOf(dir) ~= before then
        ____exports.markUnbuilt(plugin)
    end
end
--- For a folder that git cannot read. The broken copy moves only once a whole one has taken its place.
local function replace(plan, plugin)
    local dir = ____exports.installDir(plugin)
    local old = (dir .. ".old-") .. tostring(vim.uv.os_getpid())
    rename(dir, old)
    local ok, message = pcall(____exports.install, plan, plugin)
    if not ok then
        vim.uv.fs_rename(old, dir)
        error(message, 0)
    end
    if #list(old) == 0 then
        remove(old)
    else
        keepAside(old, "was no sound clone", plugin.name)
    end
end
--- Puts back the tracked files that are gone, and touches no other. Returns whether there were any, or nothing if it cannot.
local function restoreFiles(dir)
    local missing = git(
        dir,
        "diff",
        "--name-only",
        "--no-renames",
        "-z",
        "--diff-filter=D",
        "HEAD"
    )
    if not missing.ok then
        return nil
    end
    local files = __TS__ArrayFilter(
        vim.split(missing.stdout, "\0", {trimempty = true}),
        function(____, file) return not vim.uv.fs_lstat((dir .. "/") .. file) end
    )
    local function blocked(file)
        for step in vim.fs.parents(file) do
            local ____opt_1 = vim.uv.fs_lstat((dir .. "/") .. step)
            if (____opt_1 and ____opt_1.type or "directory") ~= "directory" then
                return true
            end
        end
        return false
    end
    if #files == 0 then
        return false
    end
    if __TS__ArraySome(
        files,
        function(____, file) return blocked(file) end
    ) then
        return nil
    end
    local command = {
        "--literal-pathspecs",
        "checkout",
        "--quiet",
        "HEAD",
        "--pathspec-from-file=-",
        "--pathspec-file-nul"
    }
    local options = {
        stdin = table.concat(files, "\0"),
        env = __TS__ObjectAssign(
            {},
            gitEnvironment(),
            {GIT_ALLOW_PROTOCOL = ""}
        )
    }
    local ____run_result_ok_3
    if run(
        {
            "git",
            "-C",
            dir,
            unpack(command)
        },
        options
    ).ok then
        ____run_result_ok_3 = true
    else
        ____run_result_ok_3 = nil
    end
    return ____run_result_ok_3
end
--- Installs, repairs or moves a plugin as needed, and says which it did.
function ____exports.restore(plan, plugin)
    local dir = ____exports.installDir(plugin)
    refuseDamage(plugin.name)
    if not exists(dir) or exists(dir .. ".cloning") then
        ____exports.install(plan, plugin)
        return "installed"
    end
    local repaired = restoreFiles(dir)
    if repaired == nil then
        replace(plan, plugin)
        return "repaired"
    end
    if git(dir, "config", "remote.origin.url").stdout ~= tostring(plugin.url) .. "\n" then
        gitOrRaise(dir, "config", "remote.origin.url", plugin.url)
    end
    local target = targetOf(plugin)
    local before = headOf(dir)
    local ____isAt_result_4
    if isAt(before, target) then
        ____isAt_result_4 = plugin.spec.tag
    else
        ____isAt_result_4 = target.commit
    end
    local revision = ____isAt_result_4
    if revision ~= nil then
        ____exports.checkout(plugin, revision)
    end
    local ____repaired_6
    if repaired then
        ____repaired_6 = "repaired"
    else
        local ____temp_5
        if headOf(dir) == before then
            ____temp_5 = nil
        else
            ____temp_5 = "moved"
        end
        ____repaired_6 = ____temp_5
    end
    return ____repaired_6
end
--- Runs the plugin's `build` if it is due. `load` loads the plugin, for a step that is a command of its own.
function ____exports.build(plugin, load)
    if plugin.spec.dir ~= nil or not exists(unbuiltMark(plugin)) then
        return
    end
    local dir = ____exports.installDir(plugin)
    for ____, step in ipairs(toList(plugin.spec.build)) do
        do
            if type(step) == "function" then
                step({name = plugin.name, dir = dir})
            elseif step == false then
                goto __continue41
            elseif vim.startswith(step, ":") then
                load()
                vim.cmd(step)
            elseif vim.endswith(step, ".lua") and exists((dir .. "/") .. step) then
                dofile((dir .. "/") .. step)
            else
                local outcome = run(paths.isWindows and ({"cmd.exe", "/c", step}) or ({"sh", "-c", step}), {cwd = dir})
                if not outcome.ok then
                    error(
                        reason(outcome),
                        0
                    )
                end
            end
        end
        ::__continue41::
    end
    remove(unbuiltMark(plugin))
end
return ____exports
