-- Generated from src/install/pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local tryWrite = ____fs.tryWrite
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local readText = ____text.readText
local ____git = require("floe.install.git")
local defaultBranch = ____git.defaultBranch
local gitFolder = ____git.gitFolder
local ____lock_file = require("floe.install.lock_file")
local readLock = ____lock_file.readLock
local refuseDamage = ____lock_file.refuseDamage
local writeLock = ____lock_file.writeLock
local shipped
--- By `owner/repo`, so that a fork does not inherit the original's pin.
function ____exports.shippedPins()
    shipped = shipped or vim.json.decode(readText(paths.root .. "/pins.json"))
    return shipped
end
--- The range of tags that a plugin is to follow. lazy.nvim's default for that leaves Floe's own pins alone.
function ____exports.versionOf(____bindingPattern0)
    local spec
    local repo
    repo = ____bindingPattern0.repo
    spec = ____bindingPattern0.spec
    local free = spec.branch == nil and not ____exports.shippedPins()[repo or ""]
    local ____spec_version_1 = spec.version
    if ____spec_version_1 == nil then
        local ____free_0
        if free then
            ____free_0 = vim.tbl_get(Ice.lazy, "defaults", "version")
        else
            ____free_0 = nil
        end
        ____spec_version_1 = ____free_0
    end
    local version = ____spec_version_1
    return version == true and "*" or (type(version) == "string" and version or nil)
end
function ____exports.shippedPin(plugin)
    local pin = ____exports.shippedPins()[plugin.repo or ""]
    local ____temp_6
    if ____exports.versionOf(plugin) == nil and (plugin.spec.branch or pin and pin.branch) == (pin and pin.branch) then
        ____temp_6 = pin
    else
        ____temp_6 = nil
    end
    return ____temp_6
end
____exports.installDir = function(plugin) return (paths.pluginRoot() .. "/") .. plugin.name end
local function askedFile(plugin)
    return gitFolder(____exports.installDir(plugin)) .. "/floe-asked"
end
local function asked(plugin)
    local ____plugin_spec_7 = plugin.spec
    local commit = ____plugin_spec_7.commit
    if commit == nil then
        commit = ""
    end
    local tag = ____plugin_spec_7.tag
    if tag == nil then
        tag = ""
    end
    local branch = ____plugin_spec_7.branch
    if branch == nil then
        branch = ""
    end
    return ((((((commit .. "\n") .. tag) .. "\n") .. branch) .. "\n") .. (____exports.versionOf(plugin) or "")) .. "\n"
end
--- Notes what its spec asked for when a plugin was last put in place. A pin alone does not tell.
function ____exports.noteAsked(plugin)
    if (read(askedFile(plugin))) ~= asked(plugin) then
        tryWrite(
            askedFile(plugin),
            asked(plugin)
        )
    end
end
--- Whether its spec has since gained, changed or lost a commit, tag, branch or version.
function ____exports.asksAnew(plugin)
    local ____temp_8
    if not ____exports.shippedPin(plugin) or readLock().pins[plugin.name] then
        ____temp_8 = ((read(askedFile(plugin))) or asked(plugin)) ~= asked(plugin)
    else
        ____temp_8 = false
    end
    return ____temp_8
end
function ____exports.targetOf(plugin)
    local ____plugin_spec_9 = plugin.spec
    local commit = ____plugin_spec_9.commit
    local tag = ____plugin_spec_9.tag
    local branch = ____plugin_spec_9.branch
    if commit ~= nil or tag ~= nil then
        return {commit = commit, branch = branch, from = "spec"}
    end
    local own = readLock().pins[plugin.name]
    if own and (branch or own.branch) == (own.branch or branch) then
        return __TS__ObjectAssign({}, own, {from = "lock"})
    end
    local pin = ____exports.shippedPin(plugin)
    return pin and __TS__ObjectAssign({}, pin, {from = "floe"}) or ({branch = branch, from = "none"})
end
--- Whether `head` is the commit that `target` names, perhaps by a short hash.
function ____exports.isAt(head, target)
    return target.commit == nil or vim.startswith(head or "", target.commit)
end
--- Records these commits in the user's lock file, and leaves every other entry alone.
-- One that Floe ships needs no entry, and without one it keeps following Floe's releases.
function ____exports.recordPins(plan, commits)
    refuseDamage()
    local before = readLock().all
    local all = __TS__ObjectAssign({}, before)
    for ____, ____value in ipairs(entries(commits)) do
        local name = ____value[1]
        local commit = ____value[2]
        do
            local plugin = plan.allPlugins[name]
            if not plugin or plugin.spec.commit ~= nil or plugin.spec.tag ~= nil then
                goto __continue16
            end
            local branch = plugin.spec.branch or defaultBranch((paths.pluginRoot() .. "/") .. plugin.name) or "main"
            local ____plugin_name_13 = plugin.name
            local ____temp_12
            local ____opt_10 = ____exports.shippedPin(plugin)
            if (____opt_10 and ____opt_10.commit) == commit then
                ____temp_12 = nil
            else
                ____temp_12 = {branch = branch, commit = commit}
            end
            all[____plugin_name_13] = ____temp_12
        end
        ::__continue16::
    end
    if not vim.deep_equal(all, before) then
        writeLock(all)
    end
end
return ____exports
