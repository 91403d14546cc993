-- Generated from modules/features/copilot/server.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local tell, config, serveAll, PROGRAM, OFFLINE, on, id, trouble, client, statusChanged
local ____api = require("floe.api")
local isOffline = ____api.isOffline
local notice = ____api.notice
local paths = ____api.paths
local progress = ____api.progress
local project = ____api.project
local role = ____api.role
local tools = ____api.tools
function tell(state, cause)
    vim.g.floe_copilot = vim.trim("Copilot " .. state)
    vim.cmd("redrawstatus")
    if cause ~= nil and cause ~= trouble then
        notice(cause, "warn")
    end
    trouble = cause
end
function config(program, except)
    local ____vim_version_result_2 = vim.version()
    local major = ____vim_version_result_2.major
    local minor = ____vim_version_result_2.minor
    local patch = ____vim_version_result_2.patch
    local version = (((tostring(major) .. ".") .. tostring(minor)) .. ".") .. tostring(patch)
    local function ignore()
        return vim.NIL
    end
    return {
        name = "copilot",
        cmd = {program, "--stdio"},
        cmd_cwd = paths.root,
        init_options = {editorInfo = {name = "Neovim", version = version}, editorPluginInfo = {name = "Floe", version = version}},
        settings = {telemetry = {telemetryLevel = "off"}},
        handlers = {didChangeStatus = statusChanged, ["window/showMessageRequest"] = ignore, ["window/showMessage"] = ignore},
        on_init = function(started)
            local ____on_3
            if on then
                id = started.id
                local ____ = id
                ____on_3 = tell("")
            else
                ____on_3 = started:stop(1000)
            end
            return nil
        end,
        on_attach = function(attached, bufnr) return vim.lsp.inline_completion.enable(true, {bufnr = bufnr}) end,
        on_exit = function(code, signal, ended) return vim.schedule(function() return ended == id and on and code + signal > 0 and tell("down") end) end,
        floe_restart = function(buffer) return ____exports.serve(buffer, except) end
    }
end
function ____exports.leave(buffer)
    if id ~= nil and vim.lsp.buf_is_attached(buffer, id) then
        vim.lsp.buf_detach_client(buffer, id)
    end
end
function ____exports.serve(buffer, except)
    if not on or not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local ____vim_bo_buffer_4 = vim.bo[buffer]
    local buftype = ____vim_bo_buffer_4.buftype
    local filetype = ____vim_bo_buffer_4.filetype
    local file = vim.api.nvim_buf_get_name(buffer)
    if buftype ~= "" or file == "" or __TS__ArrayIncludes(except, filetype) or project.bufferWithheld(buffer) ~= nil then
        return ____exports.leave(buffer)
    end
    if isOffline() then
        return tell("offline", OFFLINE)
    end
    local ____opt_5 = client()
    if (____opt_5 and ____opt_5:is_stopped()) == false then
        vim.lsp.buf_attach_client(buffer, id)
        return nil
    end
    local program = tools.findOwn(PROGRAM)
    if program == nil then
        tell("missing")
        return tools.request(
            {bin = PROGRAM, package = PROGRAM, cost = "Copilot suggests nothing"},
            function() return serveAll(except) end
        )
    end
    if trouble == nil then
        tell("")
    end
    id = vim.lsp.start(
        config(program, except),
        {
            bufnr = buffer,
            reuse_client = function(____bindingPattern0)
                local each
                each = ____bindingPattern0.id
                return each == id
            end
        }
    )
end
function serveAll(except)
    for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
        ____exports.serve(buffer, except)
    end
end
PROGRAM = "copilot-language-server"
local SIGN_IN = "Copilot needs you to sign in: press <leader>aP"
OFFLINE = "Copilot is off while Floe is offline"
on = true
____exports.isOn = function() return on end
client = function()
    local ____temp_0
    if id == nil then
        ____temp_0 = nil
    else
        ____temp_0 = vim.lsp.get_client_by_id(id)
    end
    return ____temp_0
end
statusChanged = function(_, result)
    local ____result_1 = result
    local kind = ____result_1.kind
    local message = ____result_1.message
    if message == nil then
        message = ""
    end
    local busy = ____result_1.busy
    if not on then
        return
    end
    if kind ~= "Error" and kind ~= "Warning" then
        tell(busy and "…" or "")
    elseif (string.find(
        string.lower(message),
        "sign"
    )) ~= nil then
        tell("signed out", SIGN_IN)
    else
        tell(
            "failing",
            "Copilot says: " .. tools.gist(message)
        )
    end
end
--- Off, the server ends, so that nothing more is sent.
function ____exports.toggle(except)
    on = not on
    local ____opt_7 = client()
    if ____opt_7 ~= nil then
        ____opt_7:stop(1000)
    end
    id = nil
    tell(on and "" or "off")
    serveAll(except)
end
function ____exports.signIn()
    local running = client()
    if not running then
        return notice(
            isOffline() and OFFLINE or "Copilot is not running; open a file, or see :Floe doctor",
            "warn"
        )
    end
    local function finished(failure, result)
        progress("copilot")
        local cause = failure and failure.message
        if cause ~= nil then
            return notice(
                "signing in to Copilot failed: " .. tools.gist(cause),
                "warn"
            )
        end
        tell("")
        notice("signed in to Copilot as " .. (result and result.user or "you"))
    end
    running:request(
        "signIn",
        vim.empty_dict(),
        function(failure, result)
            local ____result_13 = result
            if ____result_13 == nil then
                ____result_13 = {}
            end
            local userCode = ____result_13.userCode
            local verificationUri = ____result_13.verificationUri
            local command = ____result_13.command
            if failure ~= nil or userCode == nil or not command then
                return finished(failure, result)
            end
            progress(
                "copilot",
                (("enter " .. userCode) .. " at ") .. tostring(verificationUri)
            )
            running:request("workspace/executeCommand", command, finished)
        end
    )
end
--- The completion menu and snippets have other keys. An open menu closes, as it is for the text before.
function ____exports.accept()
    if not client() or not vim.lsp.inline_completion.get() then
        return nil
    end
    local ____opt_16 = role("completion")
    local ____opt_14 = ____opt_16 and ____opt_16.close
    if ____opt_14 ~= nil then
        ____opt_14()
    end
    return ""
end
function ____exports.cycle(count)
    if not client() then
        return nil
    end
    vim.schedule(function() return vim.lsp.inline_completion.select({count = count}) end)
    return ""
end
function ____exports.health()
    local program = tools.findOwn(PROGRAM)
    local advice = "Run `npm install -g @github/copilot-language-server`."
    if program == nil then
        return {{level = "warn", message = PROGRAM .. " is missing", advice = advice}}
    end
    if isOffline() then
        return {{level = "warn", message = OFFLINE}}
    end
    local ____tools_tryRunning_result_18 = tools.tryRunning(program)
    local cause = ____tools_tryRunning_result_18.cause
    local version = ____tools_tryRunning_result_18.version
    if cause ~= nil then
        return {{
            level = "warn",
            message = ((paths.short(program) .. " does not run (") .. cause) .. ")",
            advice = advice
        }}
    end
    local state = client() and "its state: " .. tostring(vim.g.floe_copilot) or "whether you are signed in shows once a file is open"
    return {
        {
            level = "ok",
            message = vim.trim((paths.short(program) .. " ") .. version)
        },
        {level = trouble == nil and "info" or "warn", message = trouble or state}
    }
end
return ____exports
