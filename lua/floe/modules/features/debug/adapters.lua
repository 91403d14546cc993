-- Generated from modules/features/debug/adapters.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local tools = ____api.tools
local function askForProgram()
    local path = vim.fn.input(
        "Program to debug: ",
        vim.fn.getcwd() .. "/",
        "file"
    )
    local ____temp_0
    if path == "" then
        ____temp_0 = _G.package.loaded.dap.ABORT
    else
        ____temp_0 = path
    end
    return ____temp_0
end
--- The project's own, so that the program finds its packages wherever debugpy is installed.
local function python()
    local file = vim.api.nvim_buf_get_name(0)
    local ____opt_1 = plan().allModules.python
    local language = ____opt_1 and ____opt_1.module.exports
    local ____tools_find_7 = tools.find
    local ____opt_3 = language and language.interpreter
    return ____tools_find_7(
        ____opt_3 and ____opt_3(file) or "python3",
        file
    ) or tools.find("python", file)
end
--- delve compiles before it answers, any may be slow on a busy machine, and nvim-dap's word on that asks for Enter.
local function patient()
    return {initialize_timeout_sec = 120}
end
____exports.piped = function(command, ...)
    local args = {...}
    return {
        type = "executable",
        command = command,
        args = args,
        options = patient()
    }
end
local function served(command, ...)
    local args = {...}
    return {
        type = "server",
        host = "127.0.0.1",
        port = "${port}",
        executable = {command = command, args = args},
        options = patient()
    }
end
local function launch(name, program, more)
    if more == nil then
        more = {}
    end
    return __TS__ObjectAssign({name = name, request = "launch", program = program, cwd = "${workspaceFolder}"}, more)
end
____exports.ADAPTERS = {
    debugpy = {
        types = {"debugpy", "python"},
        bin = "debugpy-adapter",
        start = function(program) return ____exports.piped(program) end,
        configurations = {launch("Launch this file", "${file}", {python = python, console = "integratedTerminal"})}
    },
    gdb = {
        types = {"gdb"},
        start = function(program) return ____exports.piped(program, "--interpreter=dap") end,
        configurations = {launch("Launch a program", askForProgram)}
    },
    lldb = {
        types = {"lldb", "lldb-dap"},
        start = function(program) return ____exports.piped(program) end,
        configurations = {launch("Launch a program", askForProgram)}
    },
    delve = {
        types = {"delve", "go"},
        bin = "dlv",
        start = function(program) return served(program, "dap", "--listen", "127.0.0.1:${port}") end,
        configurations = {
            launch("Launch this package", "${fileDirname}", {mode = "debug", outputMode = "remote"}),
            launch("Test this package", "${fileDirname}", {mode = "test", outputMode = "remote", cwd = "${fileDirname}"})
        }
    },
    ["js-debug-adapter"] = {
        types = {"pwa-node"},
        start = function(program) return served(program, "${port}", "127.0.0.1") end,
        configurations = {launch("Launch this file", "${file}")}
    },
    netcoredbg = {
        types = {"coreclr", "netcoredbg"},
        start = function(program) return ____exports.piped(program, "--interpreter=vscode") end,
        configurations = {launch("Launch an assembly", askForProgram)}
    }
}
return ____exports
