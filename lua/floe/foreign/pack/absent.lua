-- Generated from src/foreign/pack/absent.ts. Do not edit.
local ____exports = {}
local NOTHING
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local placeHere = ____problems.placeHere
local report = ____problems.report
local ____text = require("floe.base.text")
local matchesAny = ____text.matchesAny
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
--- What Lua and Neovim say of a module, a theme, a command, a function, a package or a global that is not there.
local ABSENCES = {
    "module '[^']*' not found",
    "loop or previous error loading",
    "E185:",
    "E492:",
    "E117:",
    "E919:",
    "Command not found",
    "global '%u[%w_]*' %(a nil value%)"
}
local loaded = _G.package.loaded
local names = {}
local first
--- By `file:line`, where the user's code has reached into a module that is not there.
local touched = {}
local function touch()
    local ____placeHere_result_0 = placeHere()
    local file = ____placeHere_result_0.file
    local line = ____placeHere_result_0.line
    touched[(tostring(file) .. ":") .. tostring(line)] = true
    if first == nil then
        first = {file = file, line = line, message = ""}
    end
    return NOTHING
end
--- It takes any field and any call, so that the lines after it run, and name their plugins too. A loop over it ends at once.
NOTHING = setmetatable(
    {},
    {
        __index = touch,
        __newindex = touch,
        __call = function(self, ...)
            local ____temp_1
            if select("#", ...) == 2 and (select(1, ...)) == nil then
                ____temp_1 = nil
            else
                ____temp_1 = touch()
            end
            return ____temp_1
        end
    }
)
--- A `require` that has failed leaves a mark that is no table, and would fail again.
local function forget()
    for name, value in pairs(loaded) do
        if value == NOTHING or type(value) == "number" or type(value) == "userdata" then
            loaded[name] = nil
        end
    end
end
--- A loader for `require` in one of the user's own lines. Under `pcall`, it is a test, and fails.
function ____exports.standIn()
    local level = 2
    while true do
        local ____temp_4 = level < 8
        if ____temp_4 then
            local ____opt_2 = debug.getinfo(level, "f")
            ____temp_4 = (____opt_2 and ____opt_2.func) ~= require
        end
        if not ____temp_4 then
            break
        end
        level = level + 1
    end
    local ____paths_isUsers_7 = paths.isUsers
    local ____opt_5 = debug.getinfo(level + 1, "S")
    if not ____paths_isUsers_7(____opt_5 and ____opt_5.source or "") then
        return nil
    end
    vim.schedule(forget)
    return touch
end
local function excuses(problem, from, to)
    local waits = matchesAny(problem.message, ABSENCES) or touched[(tostring(problem.file) .. ":") .. tostring(problem.line)] ~= nil
    for line = math.max(from, problem.line or from), math.min(to, (problem.line or from) + 3) do
        if not waits then
            waits = touched[(tostring(problem.file) .. ":") .. tostring(line)] ~= nil
        end
    end
    if waits then
        if first == nil then
            first = problem
        end
    end
    return waits
end
local function note()
    vim.schedule(forget)
    ran.unknown = {}
    if not first or #names == 0 then
        return
    end
    local message = ((("the lines that need " .. table.concat(names, ", ")) .. " take effect once ") .. (#names == 1 and "it is" or "they are")) .. " installed"
    report({file = first.file, line = first.line, message = message, note = true})
end
function ____exports.awaitPlugin(name)
    if not ran.waiting then
        names, first, touched = {}, nil, {}
    end
    ran.waiting = {standIn = ____exports.standIn, excuses = excuses, note = note}
    names[#names + 1] = name
    local ____ran_awaited_8 = ran.awaited
    ____ran_awaited_8[#____ran_awaited_8 + 1] = name
end
return ____exports
