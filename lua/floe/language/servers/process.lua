-- Generated from src/language/servers/process.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local paths = require("floe.base.paths")
local ____find = require("floe.language.tools.find")
local markBroken = ____find.markBroken
local ____config = require("floe.language.servers.config")
local intercepted = ____config.intercepted
local ____gate = require("floe.language.servers.gate")
local commands = ____gate.commands
local SIGTERM = 15
--- How a shell script that wraps a server reports the same.
local TERMINATED = 128 + SIGTERM
--- Takes a copy out of the search, and says so.
function ____exports.reject(path, cause)
    markBroken(path)
    notice(
        ((paths.short(path) .. " does not run (") .. cause) .. "), so it is passed over",
        "warn"
    )
end
--- A copy that ends by itself before it has answered `initialize` does not work.
local function watched(dispatchers, config, failed)
    return __TS__ObjectAssign(
        {},
        dispatchers,
        {on_exit = function(code, signal)
            local answered = __TS__ArraySome(
                vim.lsp.get_clients(),
                function(____, client) return client.config == config end
            )
            if answered or signal == SIGTERM or code == TERMINATED then
                return dispatchers.on_exit(code, signal)
            end
            dispatchers.on_exit(0, 0)
            vim.defer_fn(
                function() return failed(code == 0 and signal ~= 0 and 128 + signal or code) end,
                50
            )
        end}
    )
end
--- A `cmd` that runs the copy which `locate` names, with the arguments of the given one.
function ____exports.starter(cmd, locate, retry)
    local function run(dispatchers, config)
        local path = locate(config)
        local ____vim_lsp_rpc_0 = vim.lsp.rpc
        local start = ____vim_lsp_rpc_0.start
        local function spawn(argv, _, options)
            local function failed(code)
                ____exports.reject(
                    path,
                    "exit code " .. tostring(code)
                )
                retry()
            end
            local settings = __TS__ObjectAssign({detached = config.detached}, options, {cwd = config.cmd_cwd, env = config.cmd_env})
            return start(
                {
                    path,
                    unpack(__TS__ArraySlice(argv, 1))
                },
                watched(dispatchers, config, failed),
                settings
            )
        end
        return type(cmd) == "function" and intercepted(
            function() return cmd(dispatchers, config) end,
            spawn
        ) or spawn(cmd, dispatchers)
    end
    commands[run] = function(config) return {
        locate(config),
        unpack(type(cmd) == "function" and ({}) or __TS__ArraySlice(cmd, 1))
    } end
    return run
end
return ____exports
