-- Generated from src/check/problems.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.base.problems")
local reported = ____problems.reported
local ____sources = require("floe.config.sources")
local blamedName = ____sources.blamedName
local isLost = ____sources.isLost
--- What each row has become.
local explained = setmetatable({}, {__mode = "k"})
--- `blame` may put a failure that is on no line of the user's at one of their pins, or drop it if that is done.
____exports.suspects = {}
--- Every problem and note, with its line and advice. Those are worked out here, so that a start with none never loads what finds them.
function ____exports.findings()
    local rows = {}
    for ____, row in ipairs(__TS__ArrayFilter(
        reported(),
        function(____, ____bindingPattern0)
            local message
            local file
            file = ____bindingPattern0.file
            message = ____bindingPattern0.message
            return not isLost(
                file,
                blamedName(message)
            )
        end
    )) do
        if not (explained[row] ~= nil) then
            local ____temp_0
            if row.file == nil and not row.note and ____exports.suspects.blame then
                ____temp_0 = ____exports.suspects.blame(row)
            else
                ____temp_0 = row
            end
            local blamed = ____temp_0
            explained[row] = blamed or false
            if blamed then
                require("floe.check.explain").explain(blamed)
            end
        end
        local shown = explained[row]
        if shown ~= nil and shown ~= false then
            rows[#rows + 1] = shown
        end
    end
    return rows
end
--- Every problem so far, as `:Floe check` lists them.
____exports.problems = function() return __TS__ArrayFilter(
    ____exports.findings(),
    function(____, ____bindingPattern0)
        local note
        note = ____bindingPattern0.note
        return not note
    end
) end
return ____exports
