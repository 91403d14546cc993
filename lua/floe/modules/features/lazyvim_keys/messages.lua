-- Generated from modules/features/lazyvim_keys/messages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local copyText = ____api.copyText
local dismissNotices = ____api.dismissNotices
local notice = ____api.notice
local showNotices = ____api.showNotices
local windows = ____api.windows
local ____rows = require("floe.modules.features.lazyvim_keys.rows")
local group = ____rows.group
local function show(title, lines)
    if #lines == 0 then
        return notice("there is nothing to show")
    end
    windows.float(lines, {title = title})
end
local function outputOf(command)
    return vim.split(
        vim.fn.execute(command),
        "\n",
        {trimempty = true}
    )
end
local function history()
    local lines = outputOf("messages")
    show("Messages", lines)
    if #lines > 0 then
        vim.cmd("normal! G")
    end
end
local function pick()
    return vim.ui.select(
        __TS__ArrayReverse(outputOf("messages")),
        {prompt = "Messages"},
        function(line) return line ~= nil and copyText(line, "it") end
    )
end
--- It leaves the command line as Escape does, which keeps the command in the history.
local function redirect()
    if vim.fn.getcmdtype() ~= ":" then
        return "<CR>"
    end
    local command = vim.fn.getcmdline()
    vim.schedule(function()
        local ok, lines = pcall(outputOf, command)
        if not ok then
            notice((string.gsub(lines, "^.*E%d+: ", "")), "error")
        elseif #lines > 0 then
            show(command, lines)
        end
    end)
    return "<C-c>"
end
--- Scrolls the window of a hover or a signature, if one is open.
local function scroll(key)
    return function()
        local window = vim.b.lsp_floating_preview
        if window == nil or not vim.api.nvim_win_is_valid(window) then
            return nil
        end
        return ((("<Cmd>call win_execute(" .. tostring(window)) .. ", 'normal! 4' .. nr2char(") .. tostring(string.byte(vim.keycode(key)))) .. "))<CR>"
    end
end
--- snacks has the notices where a spec has turned its notifier on.
local function notifier()
    local snacks = _G.package.loaded.snacks
    local ____opt_0 = snacks and snacks.config.notifier
    return ____opt_0 and ____opt_0.enabled and snacks.notifier or ({hide = dismissNotices, show_history = showNotices})
end
____exports.binds = function()
    local ____array_4 = __TS__SparseArrayNew(
        group("<leader>sn", "messages"),
        unpack(__TS__ArrayMap(
            {"a", "h"},
            function(____, lhs) return bind("<leader>sn" .. lhs, history, "All messages") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_4,
        bind(
            "<leader>n",
            function() return notifier().show_history() end,
            "History of notices"
        ),
        unpack(__TS__ArrayMap(
            {"un", "snd"},
            function(____, lhs) return bind(
                "<leader>" .. lhs,
                function() return notifier().hide() end,
                "Dismiss the notices"
            ) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_4,
        bind(
            "<leader>snl",
            function() return show(
                "The last message",
                outputOf("1messages")
            ) end,
            "The last message"
        ),
        bind("<leader>snt", pick, "Pick a message to copy"),
        bind("<S-CR>", redirect, "Run it, with its output in a window", {mode = "c", expr = true}),
        bind(
            "<C-f>",
            scroll("<C-e>"),
            "Scroll down, the hover first",
            {mode = {"n", "i", "s"}, passthrough = true}
        ),
        bind(
            "<C-b>",
            scroll("<C-y>"),
            "Scroll up, the hover first",
            {mode = {"n", "i", "s"}, passthrough = true}
        )
    )
    return {__TS__SparseArraySpread(____array_4)}
end
return ____exports
