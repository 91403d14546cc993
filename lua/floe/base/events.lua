-- Generated from src/base/events.ts. Do not edit.
local ____exports = {}
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
function ____exports.emit(name, data)
    attempt(
        "User " .. name,
        function() return vim.api.nvim_exec_autocmds("User", {pattern = name, modeline = false, data = data}) end
    )
end
--- An autocommand in a group. Unlike Neovim's own, it stays whatever the callback returns.
function ____exports.listen(group, event, callback, options)
    if options == nil then
        options = {}
    end
    local function wrapped(fired)
        callback(fired)
    end
    local ____options_0 = options
    local pattern = ____options_0.pattern
    local buffer = ____options_0.buffer
    local once = ____options_0.once
    local nested = ____options_0.nested
    local desc = ____options_0.desc
    return vim.api.nvim_create_autocmd(
        event,
        inBuffer(buffer, {
            group = group,
            callback = wrapped,
            pattern = pattern,
            once = once,
            nested = nested,
            desc = desc
        })
    )
end
--- An empty autocommand group of Floe's.
function ____exports.freshGroup(name)
    return vim.api.nvim_create_augroup("floe." .. name, {clear = true})
end
--- Runs `job` now if the editor has a screen, and else when it gets one, as a server does from `nvim --remote-ui`.
function ____exports.whenSeen(job)
    if #vim.api.nvim_list_uis() > 0 then
        job()
    else
        ____exports.listen(
            nil,
            "UIEnter",
            function() return attempt("UIEnter", job) end,
            {once = true, nested = true}
        )
    end
end
return ____exports
