-- Generated from src/base/toast.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local SHOWN_FOR = 8000
local MOST = 4
local GROUPS = {info = "NormalFloat", warn = "DiagnosticWarn", error = "DiagnosticError"}
local messages = {}
local statuses = {}
local marks = vim.api.nvim_create_namespace("floe.toast")
local window
local function draw()
    if window ~= nil and vim.api.nvim_win_is_valid(window) then
        vim.api.nvim_win_close(window, true)
    end
    window = nil
    local ____array_0 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(messages, -MOST)))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(__TS__ArrayMap(
            entries(statuses),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0[2]
                return {text = text, level = "info"}
            end
        ))
    )
    local rows = {__TS__SparseArraySpread(____array_0)}
    if #rows == 0 then
        return
    end
    local buffer = vim.api.nvim_create_buf(false, true)
    vim.bo[buffer].bufhidden = "wipe"
    local width = 1
    for line, ____temp_1 in ipairs(rows) do
        local level
        local text
        text = ____temp_1.text
        level = ____temp_1.level
        vim.api.nvim_buf_set_lines(
            buffer,
            line - 1,
            -1,
            false,
            {text}
        )
        vim.api.nvim_buf_set_extmark(
            buffer,
            marks,
            line - 1,
            0,
            {end_col = #text, hl_group = GROUPS[level]}
        )
        width = math.max(
            width,
            math.min(
                vim.api.nvim_strwidth(text),
                vim.o.columns - 4,
                100
            )
        )
    end
    window = vim.api.nvim_open_win(buffer, false, {
        relative = "editor",
        anchor = "SE",
        row = vim.o.lines - vim.o.cmdheight - 1,
        col = vim.o.columns,
        width = width,
        height = 1,
        style = "minimal",
        border = "rounded",
        focusable = false,
        noautocmd = true,
        zindex = 55
    })
    vim.api.nvim_win_call(
        window,
        function() return vim.cmd("noautocmd setlocal wrap linebreak nobreakindent nodiff noscrollbind nocursorbind") end
    )
    local ____vim_api_nvim_win_text_height_result_2 = vim.api.nvim_win_text_height(window, {})
    local all = ____vim_api_nvim_win_text_height_result_2.all
    vim.api.nvim_win_set_height(
        window,
        math.min(
            all,
            math.max(
                1,
                math.floor(vim.o.lines / 3)
            )
        )
    )
end
--- Windows cannot be opened or closed in the command-line window, so it tries again a little later.
local function redraw()
    if vim.fn.getcmdwintype() == "" then
        pcall(draw)
    else
        vim.defer_fn(redraw, 500)
    end
end
--- Adds to :messages. What is echoed for that is cleared at once, and never waits for Enter.
local function record(text)
    local ____vim_o_3 = vim.o
    local more = ____vim_o_3.more
    local messagesopt = ____vim_o_3.messagesopt
    vim.o.more = false
    vim.o.messagesopt = "wait:0," .. tostring((string.match(messagesopt, "history:%d+")))
    vim.api.nvim_echo({{text}}, true, {})
    vim.cmd("redraw | echo ''")
    vim.o.more = more
    vim.o.messagesopt = messagesopt
end
function ____exports.show(text, level)
    messages[#messages + 1] = {text = (string.gsub(text, "%s*\n%s*", " ")), level = level}
    record(text)
    redraw()
    vim.defer_fn(
        function()
            table.remove(messages, 1)
            redraw()
        end,
        SHOWN_FOR
    )
end
function ____exports.status(id, text)
    statuses[id] = text
    redraw()
end
return ____exports
