-- Generated from modules/features/debug/adapters.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local jobs = ____api.jobs
local plan = ____api.plan
local tables = ____api.tables
local texts = ____api.texts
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
function ____exports.python()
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
local function gdbTooOld(program)
    local version = texts.capture(
        texts.firstLine(jobs.run({program, "--version"}, {timeout = 5000}).stdout),
        ".* (%d+)%.%d"
    )
    if (tonumber(version) or math.huge) >= 14 then
        return nil
    end
    return ("gdb 14 is needed to debug, and this is gdb " .. tostring(version)) .. ". lldb-dap would do, too"
end
--- The C and C++ extension has its own words for these.
local function translateNative(config, stopOnEntry)
    for ____, ____value in ipairs(tables.toList(config.environment)) do
        local name = ____value.name
        local value = ____value.value
        local ____config_8, ____env_9 = config, "env"
        if ____config_8[____env_9] == nil then
            ____config_8[____env_9] = {}
        end
        config.env[name] = value
    end
    local ____config_12, ____stopOnEntry_13 = config, stopOnEntry
    if ____config_12[____stopOnEntry_13] == nil then
        local ____config_stopAtEntry_11 = config.stopAtEntry
        if ____config_stopAtEntry_11 == nil then
            ____config_stopAtEntry_11 = config.stopOnEntry
        end
        ____config_12[____stopOnEntry_13] = ____config_stopAtEntry_11
    end
    if config.pid == nil then
        config.pid = tonumber(config.processId)
    end
end
local function translateGo(config)
    local ____tostring_15 = tostring
    local ____config_program_14 = config.program
    if ____config_program_14 == nil then
        ____config_program_14 = config.cwd
    end
    local program = ____tostring_15(____config_program_14 or ".")
    local isFile = vim.endswith(program, ".go")
    local folder = files.normal(
        isFile and vim.fs.dirname(program) or program,
        config.cwd or vim.fn.getcwd()
    )
    local testing = vim.endswith(
        isFile and program or vim.api.nvim_buf_get_name(0),
        "_test.go"
    )
    if config.request == "attach" then
        config.mode = config.mode == "remote" and "remote" or "local"
    elseif config.mode == "auto" or config.mode == nil then
        config.mode = testing and "test" or "debug"
    end
    if config.outputMode == nil then
        config.outputMode = "remote"
    end
    if config.mode ~= "test" and config.mode ~= "debug" then
        return
    end
    if files.isDirectory(folder) then
        if config.dlvCwd == nil then
            config.dlvCwd = folder
        end
    end
    if config.output == nil then
        config.output = vim.fn.tempname()
    end
    if config.mode == "test" and isFile then
        config.program = folder
    end
end
local function translateScript(config)
    local ____tostring_17 = tostring
    local ____config_askedType_16 = config.askedType
    if ____config_askedType_16 == nil then
        ____config_askedType_16 = config.type
    end
    local asked = ____tostring_17(____config_askedType_16)
    if asked == "node-terminal" and type(config.command) == "string" then
        local ____vim_split_result_18 = vim.split(config.command, "%s+", {trimempty = true})
        local program = ____vim_split_result_18[1]
        local args = __TS__ArraySlice(____vim_split_result_18, 1)
        __TS__ObjectAssign(config, {runtimeExecutable = program, runtimeArgs = args, console = "integratedTerminal"})
    end
    config.type = "pwa-" .. tostring(texts.capture((string.gsub(asked, "^pwa%-", "")), "^%a+"))
    if config.cwd == nil then
        config.cwd = vim.fn.getcwd()
    end
    if config.__workspaceFolder == nil then
        config.__workspaceFolder = vim.fn.getcwd()
    end
end
____exports.ADAPTERS = {
    debugpy = {
        types = {"debugpy", "python"},
        bin = "debugpy-adapter",
        start = function(program) return ____exports.piped(program) end,
        configurations = {launch("Launch this file", "${file}", {python = ____exports.python, console = "integratedTerminal"})},
        translate = function(config)
            if config.request == "launch" and config.pythonPath == nil then
                if config.python == nil then
                    config.python = ____exports.python()
                end
            end
        end
    },
    gdb = {
        types = {"gdb"},
        accepts = {"cppdbg", "lldb", "codelldb"},
        unfit = gdbTooOld,
        translate = function(config) return translateNative(config, "stopAtBeginningOfMainSubprogram") end,
        start = function(program) return ____exports.piped(program, "--interpreter=dap") end,
        configurations = {launch("Launch a program", askForProgram)}
    },
    lldb = {
        types = {"lldb", "lldb-dap"},
        accepts = {"cppdbg", "codelldb"},
        translate = function(config) return translateNative(config, "stopOnEntry") end,
        start = function(program) return ____exports.piped(program) end,
        configurations = {launch("Launch a program", askForProgram)}
    },
    delve = {
        types = {"delve", "go"},
        bin = "dlv",
        translate = translateGo,
        start = function(program) return served(program, "dap", "--listen", "127.0.0.1:${port}") end,
        configurations = {
            launch("Launch this package", "${fileDirname}", {mode = "debug"}),
            launch("Test this package", "${fileDirname}", {mode = "test", cwd = "${fileDirname}"})
        }
    },
    ["js-debug-adapter"] = {
        types = {"pwa-node"},
        accepts = {
            "node",
            "node-terminal",
            "pwa-chrome",
            "chrome",
            "pwa-msedge",
            "msedge"
        },
        translate = translateScript,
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
