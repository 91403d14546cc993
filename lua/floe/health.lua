-- Generated from src/health.ts. Do not edit.
local ____exports = {}
local ____doctor = require("floe.inspect.doctor")
local checkup = ____doctor.checkup
--- `:checkhealth floe`.
function ____exports.check()
    local current
    for ____, ____value in ipairs(checkup()) do
        local section = ____value.section
        local level = ____value.level
        local message = ____value.message
        local advice = ____value.advice
        if section ~= current then
            vim.health.start(section)
        end
        current = section
        if level == "warn" or level == "error" then
            vim.health[level](message, advice)
        else
            vim.health[level](message)
        end
    end
end
return ____exports
