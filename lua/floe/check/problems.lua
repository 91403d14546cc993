-- Generated from src/check/problems.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local reported = ____problems.reported
local explained = setmetatable({}, {__mode = "k"})
--- Every problem, with its line and advice. Those are worked out here, so that a start with none never loads what finds them.
function ____exports.problems()
    for ____, row in ipairs(reported()) do
        do
            if explained[row] ~= nil then
                goto __continue3
            end
            explained[row] = true
            require("floe.check.explain").explain(row)
        end
        ::__continue3::
    end
    return reported()
end
return ____exports
