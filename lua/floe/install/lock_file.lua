-- Generated from src/install/lock_file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local write = ____fs.write
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local lineNotUtf8 = ____text.lineNotUtf8
local matches = ____text.matches
local NOT_UTF8 = ____text.NOT_UTF8
local readText = ____text.readText
function ____exports.lockFile()
    local chosen = Ice.lazy.lockfile
    return type(chosen) == "string" and vim.fs.normalize(chosen) or paths.custom .. "/lazy-lock.json"
end
local function isPin(value)
    local commit = isTable(value) and value.commit
    return type(commit) == "string" and matches(commit, "^%x%x%x%x%x%x%x+$")
end
local function parse(file)
    local all, failure = parseObject(file, LIMITS.lock)
    if all == nil then
        all = {}
    end
    local rows = entries(all)
    local most = LIMITS.lock.entries
    local cause = #rows > most and "it has more entries than the limit of " .. tostring(most) or failure and failure.cause
    if cause ~= nil then
        local damage = ((paths.short(file) .. " cannot be read (") .. cause) .. "); no pin changes until you mend or remove it"
        return {all = {}, pins = {}, damage = damage}, {{message = damage, line = failure and failure.line or 1}}
    end
    local pins = {}
    local faults = {}
    for ____, ____value in ipairs(rows) do
        local name = ____value[1]
        local pin = ____value[2]
        if lineNotUtf8(name) ~= nil then
            faults[#faults + 1] = {name, "a pin's name cannot be read, as " .. NOT_UTF8}
        elseif isPin(pin) then
            pins[name] = {
                branch = pin.branch,
                commit = string.lower(pin.commit)
            }
        else
            faults[#faults + 1] = {name, ("the pin for " .. name) .. " needs a \"commit\" that is a git hash"}
        end
    end
    local lines = #faults == 0 and ({}) or vim.split(
        readText(file),
        "\n",
        {plain = true}
    )
    local problems = __TS__ArrayMap(
        __TS__ArraySlice(faults, 0, LIMITS.problems),
        function(____, ____bindingPattern0)
            local message
            local name
            name = ____bindingPattern0[1]
            message = ____bindingPattern0[2]
            return {
                message = message,
                line = math.max(
                    __TS__ArrayFindIndex(
                        lines,
                        function(____, line) return __TS__StringIncludes(line, ("\"" .. name) .. "\"") end
                    ) + 1,
                    1
                )
            }
        end
    )
    if #faults > LIMITS.problems then
        problems[#problems + 1] = {
            message = tostring(#faults - LIMITS.problems) .. " more pins cannot be read",
            line = 1
        }
    end
    return {all = all, pins = pins}, problems
end
local cached
--- What is wrong with it is reported, and left in the file.
function ____exports.readLock()
    local file = ____exports.lockFile()
    local stat = vim.uv.fs_stat(file)
    if not stat then
        return {all = {}, pins = {}}
    end
    local stamp = (((((file .. " ") .. tostring(stat.size)) .. " ") .. tostring(stat.mtime.sec)) .. " ") .. tostring(stat.mtime.nsec)
    if (cached and cached.stamp) ~= stamp then
        local lock, problems = parse(file)
        cached = {stamp = stamp, lock = lock, problems = problems}
    end
    for ____, problem in ipairs(cached.problems) do
        report(__TS__ObjectAssign({}, problem, {file = file}))
    end
    return cached.lock
end
--- Raises if the file, or the entry for one plugin, says something that cannot be read.
function ____exports.refuseDamage(name)
    local ____exports_readLock_result_6 = ____exports.readLock()
    local all = ____exports_readLock_result_6.all
    local pins = ____exports_readLock_result_6.pins
    local damage = ____exports_readLock_result_6.damage
    if damage ~= nil then
        error(damage, 0)
    end
    if name ~= nil and all[name] ~= nil and not pins[name] then
        error(
            ("its pin in " .. paths.short(____exports.lockFile())) .. " cannot be read; mend or remove that line",
            0
        )
    end
end
function ____exports.lockText(all)
    local function line(name, pin)
        return isPin(pin) and type(pin.branch) == "string" and ((((("  " .. vim.json.encode(name)) .. ": { \"branch\": ") .. string.format("%q", pin.branch)) .. ", \"commit\": \"") .. pin.commit) .. "\" }" or (("  " .. vim.json.encode(name)) .. ": ") .. vim.json.encode(pin)
    end
    local lines = __TS__ArrayMap(
        entries(all),
        function(____, ____bindingPattern0)
            local pin
            local name
            name = ____bindingPattern0[1]
            pin = ____bindingPattern0[2]
            return line(name, pin)
        end
    )
    return ("{\n" .. table.concat(lines, ",\n")) .. "\n}\n"
end
function ____exports.writeLock(all)
    write(
        ____exports.lockFile(),
        ____exports.lockText(all)
    )
end
return ____exports
