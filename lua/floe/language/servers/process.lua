-- Generated from src/language/servers/process.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____process = require("floe.base.process")
local run = ____process.run
local ____job = require("floe.base.job")
local spawn = ____job.spawn
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
local noteFailure = ____failures.noteFailure
local noteSuccess = ____failures.noteSuccess
local ____find = require("floe.language.tools.find")
local forgive = ____find.forgive
local markBroken = ____find.markBroken
local ____config = require("floe.language.servers.config")
local intercepted = ____config.intercepted
local ____gate = require("floe.language.servers.gate")
local commands = ____gate.commands
local ____launch = require("floe.language.servers.launch")
local trials = ____launch.trials
--- Takes a copy out of the search, and says so.
function ____exports.reject(path, cause)
    markBroken(path)
    noteFailure(path, cause)
    notice(
        ((paths.short(path) .. " does not run (") .. cause) .. "), so it is passed over",
        "warn"
    )
end
--- Neovim keeps what a server says in its log, so one that has failed is asked again.
local function rejectWithReason(argv, config, code)
    local path = unpack(argv, 1, 1)
    if not markBroken(path) then
        return
    end
    spawn(function()
        local ____run_result_0 = run(argv, {cwd = config.cmd_cwd, env = config.cmd_env, stdin = "", timeout = 3000})
        local stderr = ____run_result_0.stderr
        ____exports.reject(
            path,
            ("exit code " .. tostring(code)) .. (vim.trim(stderr) == "" and "" or ": " .. gist(stderr))
        )
    end)
end
--- A `cmd` that runs the copy which `locate` names, with the arguments of the given one.
function ____exports.starter(cmd, locate, ____bindingPattern0, more)
    local hasOther
    local retry
    retry = ____bindingPattern0.retry
    hasOther = ____bindingPattern0.hasOther
    local function begin(dispatchers, config)
        local path = locate(config)
        local ____vim_lsp_rpc_1 = vim.lsp.rpc
        local start = ____vim_lsp_rpc_1.start
        local function launch(given, _, options)
            local ____array_4 = __TS__SparseArrayNew(
                path,
                unpack(__TS__ArraySlice(given, 1))
            )
            __TS__SparseArrayPush(
                ____array_4,
                unpack(more and more(config.root_dir) or ({}))
            )
            local argv = {__TS__SparseArraySpread(____array_4)}
            local function passOver(file, code, last)
                if not last and not hasOther(path, file) then
                    return nil
                end
                rejectWithReason(argv, config, code)
                vim.defer_fn(retry, 50)
                return function() return forgive(path) end
            end
            trials[config] = {passOver = passOver}
            noteSuccess(path)
            local settings = __TS__ObjectAssign({detached = config.detached}, options, {cwd = config.cmd_cwd, env = config.cmd_env})
            local started, rpc = pcall(start, argv, dispatchers, settings)
            return started and rpc or start({vim.v.progpath, "--clean", "--headless", "+127cquit"}, dispatchers, {})
        end
        return type(cmd) == "function" and intercepted(
            function() return cmd(dispatchers, config) end,
            launch
        ) or launch(cmd, dispatchers)
    end
    commands[begin] = function(config) return {
        locate(config),
        unpack(type(cmd) == "function" and ({}) or __TS__ArraySlice(cmd, 1))
    } end
    return begin
end
return ____exports
