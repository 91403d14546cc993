-- Generated from src/check/problems.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____problems = require("floe.base.problems")
local reported = ____problems.reported
local ____sources = require("floe.config.sources")
local blamedName = ____sources.blamedName
local isLost = ____sources.isLost
local explained = setmetatable({}, {__mode = "k"})
--- Every problem and note, with its line and advice. Those are worked out here, so that a start with none never loads what finds them.
function ____exports.findings()
    local rows = __TS__ArrayFilter(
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
    )
    for ____, row in ipairs(rows) do
        do
            if explained[row] ~= nil then
                goto __continue4
            end
            explained[row] = true
            require("floe.check.explain").explain(row)
        end
        ::__continue4::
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
