-- Generated from src/install/pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local readText = ____text.readText
local ____git = require("floe.install.git")
local defaultBranch = ____git.defaultBranch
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
local function shippedPin(____bindingPattern0)
    local spec
    local repo
    repo = ____bindingPattern0.repo
    spec = ____bindingPattern0.spec
    local pin = ____exports.shippedPins()[repo or ""]
    local ____temp_4
    if type(spec.version) ~= "string" and (spec.branch or pin and pin.branch) == (pin and pin.branch) then
        ____temp_4 = pin
    else
        ____temp_4 = nil
    end
    return ____temp_4
end
function ____exports.targetOf(plugin)
    local ____plugin_spec_5 = plugin.spec
    local commit = ____plugin_spec_5.commit
    local tag = ____plugin_spec_5.tag
    local branch = ____plugin_spec_5.branch
    if commit ~= nil or tag ~= nil then
        return {commit = commit, branch = branch, from = "spec"}
    end
    local own = readLock().pins[plugin.name]
    if own and (branch or own.branch) == (own.branch or branch) then
        return __TS__ObjectAssign({}, own, {from = "lock"})
    end
    local pin = shippedPin(plugin)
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
                goto __continue9
            end
            local branch = plugin.spec.branch or defaultBranch((paths.pluginRoot() .. "/") .. plugin.name) or "main"
            local ____plugin_name_9 = plugin.name
            local ____temp_8
            local ____opt_6 = shippedPin(plugin)
            if (____opt_6 and ____opt_6.commit) == commit then
                ____temp_8 = nil
            else
                ____temp_8 = {branch = branch, commit = commit}
            end
            all[____plugin_name_9] = ____temp_8
        end
        ::__continue9::
    end
    if not vim.deep_equal(all, before) then
        writeLock(all)
    end
end
return ____exports
