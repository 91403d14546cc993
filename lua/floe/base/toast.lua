-- Generated from src/base/toast.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____float = require("floe.base.float")
local float = ____float.float
local ____table = require("floe.base.table")
local entries = ____table.entries
local SHOWN_FOR = 8000
local MOST = 4
local GROUPS = {info = "NormalFloat", warn = "DiagnosticWarn", error = "DiagnosticError"}
local messages = {}
local statuses = {}
local marks = vim.api.nvim_create_namespace("floe.toast")
local shown
local function draw()
    if shown ~= nil then
        shown.close()
    end
    local ____array_2 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(messages, -MOST)))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(__TS__ArrayMap(
            entries(statuses),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0[2]
                return {text = text, level = "info"}
            end
        ))
    )
    local rows = {__TS__SparseArraySpread(____array_2)}
    if #rows == 0 then
        return
    end
    local lines = __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return (string.gsub(text, "%s*\n%s*", " "))
        end
    )
    shown = float(lines, {at = "corner"})
    for line, ____temp_3 in ipairs(rows) do
        local level
        level = ____temp_3.level
        vim.api.nvim_buf_set_extmark(
            shown.buffer,
            marks,
            line - 1,
            0,
            {end_row = line, hl_group = GROUPS[level]}
        )
    end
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
    local ____vim_o_4 = vim.o
    local more = ____vim_o_4.more
    local messagesopt = ____vim_o_4.messagesopt
    vim.o.more = false
    vim.o.messagesopt = "wait:0," .. tostring((string.match(messagesopt, "history:%d+")))
    pcall(vim.api.nvim_echo, {{text}}, true, {})
    pcall(vim.cmd, "redraw | echo ''")
    vim.o.more = more
    vim.o.messagesopt = messagesopt
end
local due = false
--- A plugin may send hundreds at once.
local function redrawSoon()
    if not due then
        vim.schedule(function()
            due = false
            local ____ = due
            return redraw()
        end)
    end
    due = true
end
function ____exports.show(text, level, longest)
    if longest == nil then
        longest = math.huge
    end
    local cut = vim.fn.strchars(text) > longest
    messages[#messages + 1] = {
        text = cut and vim.fn.strcharpart(text, 0, longest) .. "... (see :messages)" or text,
        level = level
    }
    record(text)
    redrawSoon()
    vim.defer_fn(
        function()
            table.remove(messages, 1)
            redrawSoon()
        end,
        SHOWN_FOR
    )
end
--- It is a progress message of Neovim's too, for statuslines and the terminal's bar. But the command line would show only
-- the last of them, over any other message, and would ask for Enter after a long one.
function ____exports.status(id, text, percent)
    if text == nil and statuses[id] == nil then
        return
    end
    local ____id_6 = id
    local ____temp_5
    if text == nil then
        ____temp_5 = nil
    else
        ____temp_5 = "Floe: " .. text
    end
    statuses[____id_6] = ____temp_5
    local ____vim_o_7 = vim.o
    local messagesopt = ____vim_o_7.messagesopt
    vim.o.messagesopt = (string.gsub(messagesopt, "progress:c", "progress:"))
    local message = {
        kind = "progress",
        id = "floe." .. id,
        source = "floe",
        title = "Floe",
        percent = percent
    }
    pcall(
        vim.api.nvim_echo,
        {{text or ""}},
        false,
        __TS__ObjectAssign({}, message, {status = text == nil and "success" or "running"})
    )
    vim.o.messagesopt = messagesopt
    redraw()
end
return ____exports
