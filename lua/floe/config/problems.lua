-- Generated from src/config/problems.ts. Do not edit.
local ____exports = {}
local paths = require("floe.core.paths")
local rows = {}
local listener
function ____exports.problems()
    return rows
end
--- Forgets every problem, before the user's files run again.
function ____exports.resetProblems()
    rows = {}
end
function ____exports.onProblem(callback)
    listener = callback
end
function ____exports.report(problem)
    local ____temp_0
    if problem.file == nil then
        ____temp_0 = nil
    else
        ____temp_0 = (string.gsub(problem.file, "%.lua$", ".ts"))
    end
    local typed = ____temp_0
    if typed ~= nil and typed ~= problem.file and vim.uv.fs_stat(typed) then
        require("floe.typescript.lines").traceBack(problem, typed)
    end
    for ____, row in ipairs(rows) do
        if row.message == problem.message and row.file == problem.file and row.line == problem.line then
            return
        end
    end
    rows[#rows + 1] = problem
    if listener ~= nil then
        listener()
    end
end
function ____exports.reportError(label, message)
    ____exports.report({message = (label .. ": ") .. tostring(message)})
end
function ____exports.describe(problem, file)
    if file == nil then
        file = problem.file
    end
    if file == nil then
        return problem.message
    end
    return (((file .. ":") .. tostring(problem.line or 1)) .. ": ") .. problem.message
end
--- Turns an error into a problem at the innermost line of the user's own that led to it.
local function locate(thrown)
    local message = type(thrown) == "string" and thrown or vim.inspect(thrown)
    do
        local level = 2
        while level < 200 do
            do
                local frame = debug.getinfo(level, "Sl")
                if not frame then
                    break
                end
                if not vim.startswith(frame.source, ("@" .. paths.custom) .. "/") then
                    goto __continue15
                end
                local prefix = ((frame.short_src .. ":") .. tostring(frame.currentline)) .. ": "
                return {
                    message = vim.startswith(message, prefix) and string.sub(message, #prefix + 1) or message,
                    file = string.sub(frame.source, 2),
                    line = frame.currentline
                }
            end
            ::__continue15::
            level = level + 1
        end
    end
    return {message = message}
end
--- Runs `body`, and returns what went wrong, if anything.
function ____exports.failureOf(label, body)
    local ok, result = xpcall(body, locate)
    if ok then
        return nil
    end
    local problem = type(result) == "table" and result or ({message = tostring(result)})
    if label ~= nil then
        problem.message = (label .. ": ") .. problem.message
    end
    return problem
end
--- Runs `body`. If it throws, that is a problem under `label`, and the caller carries on.
function ____exports.attempt(label, body)
    local problem = ____exports.failureOf(label, body)
    if problem then
        ____exports.report(problem)
    end
    return problem == nil
end
return ____exports
