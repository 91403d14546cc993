-- Generated from src/foreign/nvchad_terminals.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____float = require("floe.base.float")
local float = ____float.float
local ____terminal = require("floe.core.terminal")
local terminal = ____terminal.terminal
local known = {}
local function commandOf(____bindingPattern0)
    local cmd
    cmd = ____bindingPattern0.cmd
    return type(cmd) == "function" and cmd() or cmd
end
local function share(whole, part)
    return math.max(
        math.floor(whole * part),
        1
    )
end
local function openWindow(buffer, ____bindingPattern0)
    local size
    local pos
    pos = ____bindingPattern0.pos
    if pos == nil then
        pos = "sp"
    end
    size = ____bindingPattern0.size
    if size == nil then
        size = 0.3
    end
    local ____vim_o_0 = vim.o
    local columns = ____vim_o_0.columns
    local lines = ____vim_o_0.lines
    local room = vim.split(
        string.rep(
            string.rep(
                " ",
                share(columns, 0.7)
            ) .. "\n",
            share(lines, 0.6)
        ),
        "\n"
    )
    if pos == "float" then
        return vim.api.nvim_win_set_buf(
            float(room).window,
            buffer
        )
    end
    local place = __TS__StringIncludes(pos, "vsp") and ({
        split = "right",
        width = share(columns, size)
    }) or ({
        split = "below",
        height = share(lines, size)
    })
    return vim.api.nvim_open_win(
        buffer,
        true,
        __TS__ObjectAssign({}, place, {win = -1})
    )
end
local function existing(____bindingPattern0)
    local id
    id = ____bindingPattern0.id
    if id == nil then
        id = ""
    end
    local found = known[id]
    return found and vim.api.nvim_buf_is_valid(found.buffer) and found or nil
end
local function windowOf(term)
    local ____vim_fn_bufwinid_3 = vim.fn.bufwinid
    local ____opt_1 = existing(term)
    return ____vim_fn_bufwinid_3(____opt_1 and ____opt_1.buffer or -1)
end
--- Returns the channel of its shell.
local function show(term)
    local found = existing(term)
    local buffer = found and found.buffer or vim.api.nvim_create_buf(false, true)
    if windowOf(term) == -1 then
        openWindow(buffer, term)
    end
    if found and vim.api.nvim_get_current_buf() == buffer then
        vim.cmd("startinsert")
    end
    local channel = found and found.channel or terminal(
        buffer,
        vim.split(vim.o.shell, " ")
    )
    if term.id ~= nil then
        known[term.id] = {buffer = buffer, channel = channel}
    end
    return channel
end
function ____exports.run(term)
    local command = commandOf(term)
    local channel = show(term)
    if command ~= nil then
        vim.api.nvim_chan_send(channel, command .. "\r")
    end
end
function ____exports.toggle(term)
    if windowOf(term) ~= -1 then
        vim.api.nvim_win_hide(windowOf(term))
    elseif existing(term) then
        show(term)
    else
        ____exports.run(term)
    end
end
return ____exports
