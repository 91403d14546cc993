-- Generated from modules/features/debug/launch_json.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local notice = ____api.notice
local plan = ____api.plan
local tables = ____api.tables
local tasks = ____api.tasks
local texts = ____api.texts
local use = ____api.use
local ____adapters = require("floe.modules.features.debug.adapters")
local ADAPTERS = ____adapters.ADAPTERS
local python = ____adapters.python
local function ask(prompt, completion)
    return function() return jobs.wait(function(done) return vim.ui.input({prompt = prompt, completion = completion}, done) end) end
end
--- The commands of VS Code's extensions that its templates use. nvim-dap fills in the one that picks a process.
local COMMANDS = {
    ["command:pickProcess"] = function() return "${command:pickProcess}" end,
    ["command:PickProcess"] = function() return "${command:pickProcess}" end,
    ["command:pickMyProcess"] = function() return "${command:pickProcess}" end,
    ["command:pickArgs"] = ask("Arguments: "),
    ["command:python.interpreterPath"] = python,
    ["command:cmake.launchTargetPath"] = ask("Program to debug: ", "file")
}
local function environmentIn(file)
    local env = {}
    for ____, line in ipairs(tasks.linesOf(file)) do
        local name, value = string.match((string.gsub(line, "^export%s+", "")), "^%s*([%w_]+)%s*=%s*(.-)%s*$")
        if value == nil then
            value = ""
        end
        if name ~= nil then
            env[name] = select(
                2,
                string.match(value, "^([\"'])(.*)%1$")
            ) or value
        end
    end
    return env
end
--- Waits until a job has passed. If it fails, its places are listed, and the launch never goes on.
local function passing(file, make)
    local waiting = true
    return jobs.wait(function(done) return tasks.start(
        make(function(value)
            local ____waiting_0 = waiting
            if ____waiting_0 then
                waiting = false
                local ____ = waiting
                ____waiting_0 = done(value)
            end
            return ____waiting_0
        end),
        file
    ) end)
end
--- Returns why it cannot be launched, which is empty if the user has cancelled.
local function prepare(entry, file, folder, dap)
    local others = __TS__ArrayFlatMap(
        tables.entries(ADAPTERS),
        function(____, ____bindingPattern0)
            local accepts
            local types
            types = ____bindingPattern0[2].types
            accepts = ____bindingPattern0[2].accepts
            if accepts == nil then
                accepts = {}
            end
            return __TS__ArrayIncludes(accepts, entry.type) and __TS__ArraySlice(types, 0, 1) or ({})
        end
    )
    local ____type = __TS__ArrayFind(
        {
            entry.type,
            unpack(__TS__ArrayReverse(others))
        },
        function(____, each) return dap.adapters[each] ~= nil end
    )
    if ____type == nil then
        return ("launch.json asks for the debugger " .. tostring(entry.type)) .. ", which no language that is on has"
    end
    if ____type ~= entry.type then
        local ____temp_1 = {entry.type, ____type}
        entry.askedType = ____temp_1[1]
        entry.type = ____temp_1[2]
    end
    if type(entry.envFile) == "string" then
        entry.env = __TS__ObjectAssign(
            {},
            environmentIn(files.normal(entry.envFile, folder)),
            entry.env
        )
    end
    if entry.env and (next(entry.env)) == nil then
        entry.env = nil
    end
    if type(entry.args) == "string" then
        entry.args = use("dap.utils").splitstr(entry.args)
    end
    if type(entry.program) == "string" and texts.matches(entry.program, "^%.") then
        entry.program = files.normal(entry.program, entry.cwd or folder)
    end
    local first = type(entry.preLaunchTask) == "string" and tasks.vsCodeJob(file, folder, entry.preLaunchTask) or nil
    if type(first) == "string" then
        return first
    end
    if first then
        passing(
            file,
            function(after) return __TS__ObjectAssign({}, first, {after = after}) end
        )
    end
    local ____opt_2 = plan().allModules.rust
    local rust = ____opt_2 and ____opt_2.module.exports
    local ____temp_4
    if type(entry.cargo) == "table" then
        ____temp_4 = entry.cargo.args
    else
        ____temp_4 = nil
    end
    local args = ____temp_4
    if args and rust then
        entry.program = passing(
            file,
            function(done) return rust.buildProgram(folder, args, done) end
        )
    end
    if entry.type ~= "go" then
        if entry.cwd == nil then
            entry.cwd = folder
        end
    end
    return __TS__ObjectAssign({}, entry, {envFile = nil, cargo = nil})
end
function ____exports.launchConfigurations(buffer, dap)
    local file = vim.api.nvim_buf_get_name(buffer)
    local function read(from)
        return tasks.vsCodeFile(from, "launch", "configurations")
    end
    local first = read(file) or read("")
    return __TS__ArrayMap(
        first and first.entries or ({}),
        function(____, entry)
            local function launch()
                local now = read(vim.api.nvim_buf_get_name(0))
                local ____temp_9
                if (now and now.folder) == (first and first.folder) then
                    ____temp_9 = now
                else
                    ____temp_9 = first
                end
                local folder = ____temp_9.folder
                local expand = ____temp_9.expand
                local filled = expand(entry, COMMANDS)
                local ready = type(filled) == "string" and filled or prepare(filled, file, folder, dap)
                if type(ready) == "string" and ready ~= "" then
                    notice(ready, "warn")
                end
                return type(ready) == "string" and ({floe = dap.ABORT}) or ready
            end
            return setmetatable(
                __TS__ObjectAssign(
                    {},
                    entry,
                    {name = tostring(entry.name or entry.type)}
                ),
                {__call = launch}
            )
        end
    )
end
return ____exports
