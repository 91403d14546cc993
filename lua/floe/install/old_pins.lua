-- Generated from src/install/old_pins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____text = require("floe.base.text")
local readText = ____text.readText
local ____git = require("floe.install.git")
local isAncestor = ____git.isAncestor
local ____lock_file = require("floe.install.lock_file")
local lockFile = ____lock_file.lockFile
local readLock = ____lock_file.readLock
local refuseDamage = ____lock_file.refuseDamage
local writeLock = ____lock_file.writeLock
local ____pins = require("floe.install.pins")
local installDir = ____pins.installDir
local shippedPin = ____pins.shippedPin
local targetOf = ____pins.targetOf
--- The plugins that the lock file holds at a commit before Floe's pin, or at one that is not known to be after it.
function ____exports.heldBack(plan)
    return __TS__ArrayFilter(
        plan.plugins,
        function(____, plugin)
            local ____temp_0 = {
                targetOf(plugin),
                shippedPin(plugin)
            }
            local from = ____temp_0[1].from
            local commit = ____temp_0[1].commit
            if commit == nil then
                commit = ""
            end
            local pin = ____temp_0[2]
            if not plugin.shipped and #plugin.modules > 0 then
                return false
            end
            if from ~= "lock" or not pin or plugin.spec.dir ~= nil or vim.startswith(pin.commit, commit) then
                return false
            end
            return not isAncestor(
                installDir(plugin),
                pin.commit,
                commit
            )
        end
    )
end
--- Notes each at its line, and returns the notes.
function ____exports.noteOldPins(plan)
    local file, plugins = lockFile(), ____exports.heldBack(plan)
    local lines = #plugins == 0 and ({}) or vim.split(
        readText(file),
        "\n",
        {plain = true}
    )
    return __TS__ArrayMap(
        plugins,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            local message = name .. " is held behind the commit that Floe is made for; to follow Floe's pin, remove this line or run `floe plugins unpin`"
            local line = math.max(
                1,
                __TS__ArrayFindIndex(
                    lines,
                    function(____, text) return __TS__StringIncludes(text, ("\"" .. name) .. "\"") end
                ) + 1
            )
            report({message = message, file = file, line = line, note = true})
            return (((paths.short(file) .. ":") .. tostring(line)) .. ": ") .. message
        end
    )
end
--- Takes those pins out of the lock file, and returns their names.
function ____exports.dropOldPins(plan)
    refuseDamage()
    local names, all = __TS__ArrayMap(
        ____exports.heldBack(plan),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    ), __TS__ObjectAssign(
        {},
        readLock().all
    )
    for ____, name in ipairs(names) do
        all[name] = nil
    end
    if #names > 0 then
        writeLock(all)
    end
    return names
end
return ____exports
