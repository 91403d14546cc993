-- Generated from src/manager/pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____problems = require("floe.config.problems")
local report = ____problems.report
local ____store = require("floe.config.store")
local readJson = ____store.readJson
local paths = require("floe.core.paths")
local ____fs = require("floe.util.fs")
local write = ____fs.write
local ____table = require("floe.util.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.util.text")
local lineNotUtf8 = ____text.lineNotUtf8
local matches = ____text.matches
local NOT_UTF8 = ____text.NOT_UTF8
local readText = ____text.readText
local ____git = require("floe.manager.git")
local defaultBranch = ____git.defaultBranch
local shipped
--- By `owner/repo`, so that a fork does not inherit the original's pin.
function ____exports.shippedPins()
    shipped = shipped or vim.json.decode(readText(paths.root .. "/pins.json"))
    return shipped
end
function ____exports.lockFile()
    local chosen = Ice.lazy.lockfile
    return type(chosen) == "string" and vim.fs.normalize(chosen) or paths.custom .. "/lazy-lock.json"
end
local lock
local function isPin(value)
    local commit = isTable(value) and value.commit
    return type(commit) == "string" and matches(commit, "^%x%x%x%x%x%x%x+$")
end
local function reportEntry(file, name, message)
    local index = __TS__ArrayFindIndex(
        vim.split(
            readText(file),
            "\n"
        ),
        function(____, line) return __TS__StringIncludes(line, ("\"" .. name) .. "\"") end
    )
    report({
        message = message,
        file = file,
        line = math.max(index + 1, 1)
    })
end
--- The user's lock file, in lazy.nvim's format. A bad entry is reported, ignored, and left in the file.
function ____exports.userPins()
    local file = ____exports.lockFile()
    local stat = vim.uv.fs_stat(file)
    local stamp = (((((file .. " ") .. tostring(stat and stat.size)) .. " ") .. tostring(stat and stat.mtime.sec)) .. " ") .. tostring(stat and stat.mtime.nsec)
    if (lock and lock.stamp) == stamp then
        return lock.pins
    end
    local pins = {}
    for ____, ____value in ipairs(entries(readJson(file))) do
        local name = ____value[1]
        local pin = ____value[2]
        if lineNotUtf8(name) ~= nil then
            reportEntry(file, name, "a pin's name cannot be read, as " .. NOT_UTF8)
        elseif isPin(pin) then
            pins[name] = {
                branch = pin.branch,
                commit = string.lower(pin.commit)
            }
        else
            reportEntry(file, name, ("the pin for " .. name) .. " needs a \"commit\" that is a git hash")
        end
    end
    lock = {stamp = stamp, pins = pins}
    return pins
end
local function shippedPin(____bindingPattern0)
    local spec
    local repo
    repo = ____bindingPattern0.repo
    spec = ____bindingPattern0.spec
    local pin = ____exports.shippedPins()[repo or ""]
    local ____temp_12
    if type(spec.version) ~= "string" and (spec.branch or pin and pin.branch) == (pin and pin.branch) then
        ____temp_12 = pin
    else
        ____temp_12 = nil
    end
    return ____temp_12
end
function ____exports.targetOf(plugin)
    local ____plugin_spec_13 = plugin.spec
    local commit = ____plugin_spec_13.commit
    local tag = ____plugin_spec_13.tag
    local branch = ____plugin_spec_13.branch
    if commit ~= nil or tag ~= nil then
        return {commit = commit, branch = branch, from = "spec"}
    end
    local own = ____exports.userPins()[plugin.name]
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
    local all = readJson(____exports.lockFile()) or ({})
    local before = vim.deepcopy(all)
    for ____, ____value in ipairs(entries(commits)) do
        local name = ____value[1]
        local commit = ____value[2]
        do
            local plugin = plan.allPlugins[name]
            if not plugin or plugin.spec.commit ~= nil or plugin.spec.tag ~= nil then
                goto __continue20
            end
            local branch = plugin.spec.branch or defaultBranch((paths.pluginRoot() .. "/") .. plugin.name) or "main"
            local ____plugin_name_17 = plugin.name
            local ____temp_16
            local ____opt_14 = shippedPin(plugin)
            if (____opt_14 and ____opt_14.commit) == commit then
                ____temp_16 = nil
            else
                ____temp_16 = {branch = branch, commit = commit}
            end
            all[____plugin_name_17] = ____temp_16
        end
        ::__continue20::
    end
    if vim.deep_equal(all, before) then
        return
    end
    local function line(name, pin)
        return isPin(pin) and type(pin.branch) == "string" and ((((("  " .. vim.json.encode(name)) .. ": { \"branch\": ") .. string.format("%q", pin.branch)) .. ", \"commit\": \"") .. pin.commit) .. "\" }" or (("  " .. vim.json.encode(name)) .. ": ") .. vim.json.encode(pin)
    end
    write(
        ____exports.lockFile(),
        ("{\n" .. table.concat(
            __TS__ArrayMap(
                entries(all),
                function(____, ____bindingPattern0)
                    local pin
                    local name
                    name = ____bindingPattern0[1]
                    pin = ____bindingPattern0[2]
                    return line(name, pin)
                end
            ),
            ",\n"
        )) .. "\n}\n"
    )
end
return ____exports
