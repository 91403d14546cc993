-- Generated from modules/features/agent/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local files = ____api.files
local inBuffer = ____api.inBuffer
local isOffline = ____api.isOffline
local jobs = ____api.jobs
local notice = ____api.notice
local paths = ____api.paths
local project = ____api.project
local tools = ____api.tools
local windows = ____api.windows
local ____paste = require("floe.modules.features.agent.paste")
local asPaste = ____paste.asPaste
local pasteWatcher = ____paste.pasteWatcher
local ____project = require("floe.modules.features.agent.project")
local currentProject = ____project.currentProject
local ____snapshots = require("floe.modules.features.agent.snapshots")
local takeBaseline = ____snapshots.takeBaseline
local KNOWN = {
    "claude",
    "codex",
    "gemini",
    "opencode",
    "aider",
    "cursor-agent",
    "copilot",
    "crush",
    "amp",
    "qwen"
}
--- By these, a project has an agent run its hooks and servers.
local CONFIGS = {
    ".claude",
    ".mcp.json",
    ".codex",
    ".gemini",
    ".opencode",
    "opencode.json",
    "opencode.jsonc",
    ".cursor"
}
local MORE_CONFIGS = {
    ".aider.conf.yml",
    ".crush.json",
    "crush.json",
    ".qwen",
    ".amp",
    ".github/hooks"
}
--- Not shown to be harmless: a .env can set any variable, and a program built with Bun runs a bunfig.toml's `preload`.
local UNPROVEN = {
    ".env",
    ".env.local",
    ".env.development",
    ".env.production",
    "bunfig.toml",
    ".agents",
    ".crush",
    ".github/copilot",
    ".github/mcp.json",
    ".github/lsp.json",
    ".vscode/mcp.json"
}
--- How long a program gets to ask for bracketed paste, in milliseconds.
local START = 4000
local sessions = {}
local baselines = {}
____exports.baseline = function() return baselines[currentProject()] or "no agent has been started in this project" end
--- Raises with what to do.
local function commandFor(____bindingPattern0, root)
    local command
    command = ____bindingPattern0.command
    local ____command_0 = command
    local wanted = ____command_0[1]
    local args = __TS__ArraySlice(____command_0, 1)
    for ____, name in ipairs(wanted == nil and KNOWN or ({wanted})) do
        local program = tools.find(name, root .. "/file")
        if program ~= nil then
            return {
                program,
                unpack(args)
            }
        end
    end
    local advice = "set Ice.modules.agent.settings.command"
    if wanted ~= nil then
        error((("the agent " .. wanted) .. " is missing; install it, or ") .. advice, 0)
    end
    error("no agent is on PATH; install one, such as claude, codex or opencode, or " .. advice, 0)
end
--- Offline, a proxy that answers no one stands between the agent and all but this machine.
local function environment()
    local env = {}
    for ____, name in ipairs({"http_proxy", "https_proxy", "all_proxy"}) do
        env[string.upper(name)] = "http://127.0.0.1:0"
        env[name] = "http://127.0.0.1:0"
    end
    env.NO_PROXY = "localhost,127.0.0.1,::1"
    env.no_proxy = "localhost,127.0.0.1,::1"
    return isOffline() and env or nil
end
local function show(____bindingPattern0, ____bindingPattern1)
    local buffer
    buffer = ____bindingPattern0.buffer
    local width
    width = ____bindingPattern1.width
    local shown = vim.fn.bufwinid(buffer)
    local place = {
        split = "right",
        win = -1,
        width = math.max(
            20,
            math.floor(vim.o.columns * width)
        )
    }
    vim.api.nvim_set_current_win(shown >= 0 and shown or vim.api.nvim_open_win(buffer, true, place))
    vim.cmd("setlocal winfixwidth winfixbuf nonumber norelativenumber signcolumn=no")
    if vim.bo.buftype == "terminal" then
        vim.cmd("startinsert")
    end
end
local function launch(session, root, command)
    local ____session_1 = session
    local buffer = ____session_1.buffer
    local function ended(code)
        if sessions[root] == session then
            sessions[root] = nil
        end
        if vim.api.nvim_buf_is_valid(buffer) then
            notice(
                (vim.fs.basename(command[1]) .. " has ended with exit code ") .. tostring(code),
                "warn"
            )
        end
    end
    local options = {
        cwd = root,
        env = environment(),
        onOutput = session.paste.read,
        onExit = ended
    }
    session.job = windows.terminal(buffer, command, options)
    session.began = vim.uv.now()
    vim.keymap.set(
        "t",
        "<C-q>",
        "<C-\\><C-n><C-w>p",
        inBuffer(buffer, {desc = "Back to the file"})
    )
    windows.reloadWhile(
        function() return (next(sessions)) ~= nil end,
        true
    )
end
local function sessionFor(settings)
    local root = currentProject()
    local running = sessions[root]
    if running and vim.api.nvim_buf_is_valid(running.buffer) then
        return running
    end
    local found, command = pcall(commandFor, settings, root)
    if not found then
        notice(command, "warn")
        return nil
    end
    local function has(name)
        return files.exists((root .. "/") .. name)
    end
    local shipped = __TS__ArrayIncludes(
        KNOWN,
        vim.fs.basename(command[1] or "")
    )
    local ____array_2 = __TS__SparseArrayNew(unpack(CONFIGS))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(MORE_CONFIGS)
    )
    __TS__SparseArrayPush(
        ____array_2,
        unpack(shipped and UNPROVEN or ({}))
    )
    local configured = __TS__ArraySome(
        {__TS__SparseArraySpread(____array_2)},
        function(____, name) return has(name) end
    ) or project.gitNeedsTrust(root)
    if configured and root ~= vim.uv.os_homedir() and not askForTrust("The agent", root .. "/file") then
        return nil
    end
    local ____temp_3 = {
        buffer = vim.api.nvim_create_buf(false, true),
        began = 0,
        paste = pasteWatcher()
    }
    sessions[root] = ____temp_3
    local session = ____temp_3
    vim.b[session.buffer].floe_agent = root
    jobs.start(function()
        local taken, result = pcall(takeBaseline, root)
        baselines[root] = taken and result or ("the files could not be noted when the agent started (" .. result) .. ")"
        vim.schedule(function() return vim.api.nvim_buf_is_valid(session.buffer) and launch(session, root, command) end)
    end)
    return session
end
function ____exports.toggle(settings)
    local session = sessionFor(settings)
    local shown = session and vim.fn.bufwinid(session.buffer) or -1
    if shown >= 0 then
        pcall(function() return vim.api.nvim_win_hide(shown) end)
    elseif session then
        show(session, settings)
    end
end
function ____exports.send(settings, compose)
    local ok, text = pcall(compose)
    if not ok then
        return notice(text, "warn")
    end
    local session = sessionFor(settings)
    if not session then
        return
    end
    show(session, settings)
    jobs.start(function()
        local function starting()
            return session.job == nil or not session.paste.wanted() and vim.uv.now() - session.began < START
        end
        while vim.api.nvim_buf_is_valid(session.buffer) and starting() do
            jobs.pause(50)
        end
        local sent = (pcall(function() return vim.api.nvim_chan_send(
            session.job,
            asPaste(
                text,
                session.paste.wanted()
            )
        ) end))
        if not sent then
            notice("the agent has ended, so nothing was sent", "warn")
        end
    end)
end
function ____exports.health(settings)
    local found, command = pcall(
        commandFor,
        settings,
        currentProject()
    )
    if not found then
        return {{level = "warn", message = command}}
    end
    local program = command[1]
    local ____tools_tryRunning_result_4 = tools.tryRunning(program)
    local cause = ____tools_tryRunning_result_4.cause
    local version = ____tools_tryRunning_result_4.version
    if cause ~= nil then
        return {{
            level = "warn",
            message = ((paths.short(program) .. " does not run (") .. cause) .. ")"
        }}
    end
    return {{
        level = "ok",
        message = vim.trim((paths.short(program) .. " ") .. version)
    }}
end
return ____exports
