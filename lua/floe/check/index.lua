-- Generated from src/check/index.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.config.problems")
local report = ____problems.report
--- Reports every problem of an `Ice` and the plan made from it.
function ____exports.checkConfig(_ice, plan)
    for ____, problem in ipairs(plan.problems) do
        report(problem)
    end
end
return ____exports
