-- Generated from src/base/toast.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local colour, draw, redraw, SHOWN_FOR, MOST, GROUPS, REMEMBERED, messages, past, statuses, marks, shown, due
local ____float = require("floe.base.float")
local float = ____float.float
local ____table = require("floe.base.table")
local entries = ____table.entries
function colour(buffer, rows)
    for line, ____temp_0 in ipairs(rows) do
        local level
        level = ____temp_0.level
        vim.api.nvim_buf_set_extmark(
            buffer,
            marks,
            line - 1,
            0,
            {end_row = line, hl_group = GROUPS[level]}
        )
    end
end
function draw()
    if shown ~= nil then
        shown.close()
    end
    local ____array_3 = __TS__SparseArrayNew(unpack(__TS__ArraySlice(messages, -MOST)))
    __TS__SparseArrayPush(
        ____array_3,
        unpack(__TS__ArrayMap(
            entries(statuses),
            function(____, ____bindingPattern0)
                local text
                text = ____bindingPattern0[2]
                return {text = text, level = "info"}
            end
        ))
    )
    local rows = {__TS__SparseArraySpread(____array_3)}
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
    colour(shown.buffer, rows)
end
function redraw()
    if vim.fn.getcmdwintype() == "" then
        pcall(draw)
    else
        vim.defer_fn(redraw, 500)
    end
end
--- A plugin may send hundreds at once.
function ____exports.redrawSoon()
    if not due then
        vim.schedule(function()
            due = false
            local ____ = due
            return redraw()
        end)
    end
    due = true
end
--- For what is in :messages already.
function ____exports.showAgain(text, level, longest)
    local cut = vim.fn.strchars(text) > longest
    local message = {
        text = cut and vim.fn.strcharpart(text, 0, longest) .. "... (see :messages)" or text,
        level = level
    }
    messages[#messages + 1] = message
    local ____temp_5 = #past + 1
    past[____temp_5] = {
        text = text,
        level = level,
        time = os.date("%H:%M:%S")
    }
    if ____temp_5 > REMEMBERED then
        table.remove(past, 1)
    end
    ____exports.redrawSoon()
    vim.defer_fn(
        function()
            if messages[1] == message then
                table.remove(messages, 1)
            end
            ____exports.redrawSoon()
        end,
        SHOWN_FOR
    )
end
SHOWN_FOR = 8000
MOST = 4
GROUPS = {info = "NormalFloat", warn = "DiagnosticWarn", error = "DiagnosticError"}
REMEMBERED = 200
messages = {}
past = {}
statuses = {}
marks = vim.api.nvim_create_namespace("floe.toast")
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
due = false
function ____exports.show(text, level, longest)
    if longest == nil then
        longest = math.huge
    end
    ____exports.showAgain(text, level, longest)
    record(text)
end
--- Takes the notices off the screen. They stay in the history.
function ____exports.dismiss()
    messages = {}
    redraw()
end
--- Shows the notices so far, whole, with the latest first.
function ____exports.showHistory()
    ____exports.dismiss()
    local rows = {}
    for index = #past - 1, 0, -1 do
        local ____past_index_6 = past[index + 1]
        local text = ____past_index_6.text
        local level = ____past_index_6.level
        local time = ____past_index_6.time
        for number, line in ipairs(vim.split(text, "\r?\n", {trimempty = true})) do
            rows[#rows + 1] = {
                text = string.format("%-15s", number == 1 and (time .. " ") .. level or "") .. line,
                level = level
            }
        end
    end
    local lines = #rows == 0 and ({"There has been no notice."}) or __TS__ArrayMap(
        rows,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return text
        end
    )
    local ____float_result_7 = float({}, {title = "Notices", footer = "q: close"})
    local buffer = ____float_result_7.buffer
    local window = ____float_result_7.window
    local fill = ____float_result_7.fill
    vim.api.nvim_win_call(
        window,
        function() return vim.cmd("setlocal breakindent breakindentopt=column:15") end
    )
    fill(lines)
    colour(buffer, rows)
end
--- It is a progress message of Neovim's too, for statuslines and the terminal's bar. But the command line would show only
-- the last of them, over any other message, and would ask for Enter after a long one.
function ____exports.status(id, text, percent)
    if text == nil and statuses[id] == nil then
        return
    end
    local ____id_9 = id
    local ____temp_8
    if text == nil then
        ____temp_8 = nil
    else
        ____temp_8 = "Floe: " .. text
    end
    statuses[____id_9] = ____temp_8
    local ____vim_o_10 = vim.o
    local messagesopt = ____vim_o_10.messagesopt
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
