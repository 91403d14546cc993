-- Generated from src/base/problems.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____paths = require("floe.base.paths")
local isUsers = ____paths.isUsers
local rows = {}
local listener
--- The rows as they were reported, before any gained a line or advice.
local seen = {}
--- As they were reported. What is shown comes from check/problems.ts, which adds lines and advice.
function ____exports.reported()
    return rows
end
--- Forgets every problem, before the user's files run again.
function ____exports.resetProblems()
    rows = {}
    seen = {}
end
--- "; did you mean ...?" with the nearest of the names, or nothing if none is near.
function ____exports.suggest(word, names)
    return require("floe.base.words").meant(require("floe.base.words").nearest(
        tostring(word),
        names
    ))
end
function ____exports.onProblem(callback)
    listener = callback
end
--- Adds a problem, `{ message, file?, line? }`, to those that `:Floe check` lists.
function ____exports.report(problem)
    local key = (((tostring(problem.file) .. ":") .. tostring(problem.line)) .. ":") .. problem.message
    if seen[key] ~= nil or seen[problem] ~= nil then
        return
    end
    seen[key] = true
    seen[problem] = true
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
                if not isUsers(frame.source) then
                    goto __continue13
                end
                local prefix = ((frame.short_src .. ":") .. tostring(frame.currentline)) .. ": "
                return {
                    message = vim.startswith(message, prefix) and string.sub(message, #prefix + 1) or message,
                    file = string.sub(frame.source, 2),
                    line = frame.currentline
                }
            end
            ::__continue13::
            level = level + 1
        end
    end
    return {message = message}
end
--- Runs `body`, and returns what went wrong, if anything. `look` is called before the stack unwinds.
function ____exports.failureOf(label, body, look)
    local ok, result = xpcall(
        body,
        look and (function(thrown)
            look()
            return locate(thrown)
        end) or locate
    )
    if ok then
        return nil
    end
    local problem = type(result) == "table" and result or ({message = tostring(result)})
    if label ~= nil then
        problem.message = (label .. ": ") .. problem.message
    end
    return problem
end
--- Calls `body` with the arguments, and then `cleanup`, even if the first has raised.
function ____exports.always(cleanup, body, ...)
    local ok, result = pcall(body, ...)
    cleanup()
    local ____ok_2
    if ok then
        ____ok_2 = result
    else
        ____ok_2 = error(result, 0)
    end
    return ____ok_2
end
--- The innermost line of the user's own that is running.
____exports.placeHere = function() return locate("") end
function ____exports.noteHere(message)
    ____exports.report(__TS__ObjectAssign(
        {},
        ____exports.placeHere(),
        {message = message, note = true}
    ))
end
--- Runs `body`. If it throws, that is a problem under `label`, and the caller carries on. `path` is to blame if no line is.
function ____exports.attempt(label, body, path)
    local problem = ____exports.failureOf(label, body)
    if problem then
        ____exports.report(__TS__ObjectAssign({path = path}, problem))
    end
    return problem == nil
end
return ____exports
