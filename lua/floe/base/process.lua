-- Generated from src/base/process.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____job = require("floe.base.job")
local wait = ____job.wait
--- Git sets these for its editor and its hooks; inherited, they would aim our git at the user's repository.
____exports.REPOSITORY_VARIABLES = {
    "GIT_ALTERNATE_OBJECT_DIRECTORIES",
    "GIT_COMMON_DIR",
    "GIT_CONFIG",
    "GIT_DIR",
    "GIT_GRAFT_FILE",
    "GIT_IMPLICIT_WORK_TREE",
    "GIT_INDEX_FILE",
    "GIT_INTERNAL_SUPER_PREFIX",
    "GIT_NAMESPACE",
    "GIT_OBJECT_DIRECTORY",
    "GIT_PREFIX",
    "GIT_QUARANTINE_PATH",
    "GIT_REPLACE_REF_BASE",
    "GIT_SHALLOW_FILE",
    "GIT_WORK_TREE"
}
--- An environment of NAME=value pairs, without those variables.
function ____exports.withoutRepository(env)
    return __TS__ArrayFilter(
        env,
        function(____, pair) return not __TS__ArraySome(
            ____exports.REPOSITORY_VARIABLES,
            function(____, name) return vim.startswith(pair, name .. "=") end
        ) end
    )
end
local running = {}
--- Ends a process and whatever it started, such as git's transport helpers.
local function stop(process)
    if platform.windows and (pcall(
        vim.system,
        {
            "taskkill",
            "/t",
            "/f",
            "/pid",
            tostring(process.pid)
        }
    )) then
        return
    end
    if (vim.uv.kill(-process.pid, "sigterm")) == nil then
        process:kill("sigterm")
    end
end
function ____exports.stopAll()
    for process in pairs(running) do
        stop(process)
    end
end
vim.api.nvim_create_autocmd("VimLeavePre", {callback = ____exports.stopAll})
--- Runs a program with no shell and no terminal to prompt on, and waits for it (see `wait`). It never throws.
function ____exports.run(command, options)
    if options == nil then
        options = {}
    end
    local env = vim.tbl_extend(
        "force",
        vim.uv.os_environ(),
        {GIT_TERMINAL_PROMPT = "0"}
    )
    for ____, name in ipairs(____exports.REPOSITORY_VARIABLES) do
        env[name] = nil
    end
    local ____options_0 = options
    local cwd = ____options_0.cwd
    local stdin = ____options_0.stdin
    local timeout = ____options_0.timeout
    local ____platform_1 = platform
    local detach = ____platform_1.detach
    local settings = {
        cwd = cwd,
        stdin = stdin,
        env = vim.tbl_extend("force", env, options.env or ({})),
        clear_env = true,
        detach = detach
    }
    return wait(function(done)
        local late = false
        local started, process
        started, process = pcall(
            vim.system,
            command,
            settings,
            function(result)
                running[process] = nil
                local stderr = late and ("no answer after " .. tostring((timeout or 0) / 1000)) .. " s" or (result.stderr or "")
                done({ok = result.code == 0 and result.signal == 0, code = result.code, stdout = result.stdout or "", stderr = stderr})
            end
        )
        if not started then
            local cause = string.gsub(
                tostring(process),
                "^.-:%d+: ",
                ""
            )
            return done({
                ok = false,
                code = 127,
                stdout = "",
                stderr = (("cannot run " .. tostring(command[1])) .. ": ") .. cause
            })
        end
        running[process] = true
        if timeout == nil then
            return
        end
        vim.defer_fn(
            function()
                late = running[process] ~= nil
                if late then
                    stop(process)
                end
            end,
            timeout
        )
    end)
end
--- Why a program failed, in its own words where it gave any.
function ____exports.reason(outcome)
    local text = vim.trim(outcome.stderr == "" and outcome.stdout or outcome.stderr)
    return text == "" and "exit code " .. tostring(outcome.code) or text
end
return ____exports
