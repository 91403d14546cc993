-- Generated from src/command/verbs/sync.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____old_pins = require("floe.install.old_pins")
local noteOldPins = ____old_pins.noteOldPins
local ____unpack = require("floe.lifecycle.bundle.unpack")
local ____unpack = ____unpack.unpack
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
local ____sync = require("floe.lifecycle.sync")
local PARTS = ____sync.PARTS
local sync = ____sync.sync
local ____background = require("floe.manager.background")
local bringToLife = ____background.bringToLife
local ____child = require("floe.command.child")
local runVerb = ____child.runVerb
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[--only plugins|parsers|tools] [--from <bundle>]",
    summary = "Install what is on, at the pins, and wait for it; or restore a bundle",
    flags = {only = PARTS, from = {}},
    background = true,
    run = function(call)
        local ____call_flags_0 = call.flags
        local only = ____call_flags_0.only
        local from = ____call_flags_0.from
        if type(from) == "string" then
            if only ~= nil then
                error("--from restores a whole bundle, and cannot be used with --only", 0)
            end
            withLock(function() return ____unpack(
                vim.fn.fnamemodify(from, ":p"),
                call.print
            ) end)
            if not call.shell then
                vim.schedule(bringToLife)
            end
            return call.print("restored " .. from)
        end
        local failures = sync(
            type(only) == "string" and ({only}) or PARTS,
            call.progress
        )
        for ____, line in ipairs(noteOldPins(state.plan)) do
            call.print(line)
        end
        for ____, failure in ipairs(failures) do
            call.print(failure)
        end
        local sound = #problems() == 0 or runVerb(call, {"check"})
        if #failures == 0 then
            call.print(sound and "everything is in place" or "what could be read is in place")
        end
        return sound and #failures == 0
    end
})
return ____exports
