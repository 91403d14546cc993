-- Generated from src/manager/install.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local ____state = require("floe.state")
local isOffline = ____state.isOffline
local ____fs = require("floe.util.fs")
local exists = ____fs.exists
local remove = ____fs.remove
local rename = ____fs.rename
local write = ____fs.write
local ____process = require("floe.util.process")
local reason = ____process.reason
local run = ____process.run
local ____table = require("floe.util.table")
local toList = ____table.toList
local ____clone = require("floe.manager.clone")
local clone = ____clone.clone
local OFFLINE = ____clone.OFFLINE
local stagingFor = ____clone.stagingFor
local ____git = require("floe.manager.git")
local git = ____git.git
local gitOrRaise = ____git.gitOrRaise
local headOf = ____git.headOf
local mirrored = ____git.mirrored
local ____pins = require("floe.manager.pins")
local isAt = ____pins.isAt
local recordPins = ____pins.recordPins
local targetOf = ____pins.targetOf
local ____registry = require("floe.manager.registry")
local load = ____registry.load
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
    if exists(dir .. ".cloning") then
        for ____, leftover in ipairs({dir, dir .. ".cloning"}) do
            remove(leftover)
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
--- Installs, repairs or moves a plugin as needed, and says which it did.
function ____exports.restore(plan, plugin)
    local dir = ____exports.installDir(plugin)
    if not exists(dir) or exists(dir .. ".cloning") then
        ____exports.install(plan, plugin)
        return "installed"
    end
    local missing = git(
        dir,
        "diff",
        "--name-only",
        "--diff-filter=D",
        "HEAD"
    )
    if not missing.ok or missing.stdout ~= "" then
        local aside = stagingFor(dir .. ".old") .. "/old"
        rename(dir, aside)
        local ok, message = pcall(____exports.install, plan, plugin)
        if not ok then
            vim.uv.fs_rename(aside, dir)
        end
        remove(vim.fs.dirname(aside))
        return ok and "repaired" or error(message, 0)
    end
    if git(dir, "config", "remote.origin.url").stdout ~= tostring(plugin.url) .. "\n" then
        gitOrRaise(dir, "config", "remote.origin.url", plugin.url)
    end
    local target = targetOf(plugin)
    local before = headOf(dir)
    local ____isAt_result_1
    if isAt(before, target) then
        ____isAt_result_1 = plugin.spec.tag
    else
        ____isAt_result_1 = target.commit
    end
    local revision = ____isAt_result_1
    if revision ~= nil then
        ____exports.checkout(plugin, revision)
    end
    local ____temp_2
    if headOf(dir) == before then
        ____temp_2 = nil
    else
        ____temp_2 = "moved"
    end
    return ____temp_2
end
--- Runs the plugin's `build` if it is due. One that needs the editor needs the plugin handed to a manager first.
function ____exports.build(plugin)
    if plugin.spec.dir ~= nil or not exists(unbuiltMark(plugin)) then
        return
    end
    local dir = ____exports.installDir(plugin)
    for ____, step in ipairs(toList(plugin.spec.build)) do
        do
            if type(step) == "function" then
                step({name = plugin.name, dir = dir})
            elseif step == false then
                goto __continue26
            elseif vim.startswith(step, ":") then
                load(plugin.name, "build")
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
        ::__continue26::
    end
    remove(unbuiltMark(plugin))
end
return ____exports
