-- Generated from src/tasks/quickfix.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____text = require("floe.base.text")
local capture = ____text.capture
local TYPES = {error = "E", frame = "", warning = "W", note = "N"}
local ours
--- Neovim counts a new list's first entry as visited, and `:cnext` would pass over it.
local visited = true
local function current()
    return vim.fn.getqflist({id = 0, idx = 0, size = 0})
end
--- A run with nothing to list leaves a list of the user's where it is.
function ____exports.list(title, findings)
    local items = __TS__ArrayMap(
        findings,
        function(____, ____bindingPattern0)
            local kind
            local text
            local col
            local lnum
            local filename
            filename = ____bindingPattern0.filename
            lnum = ____bindingPattern0.lnum
            col = ____bindingPattern0.col
            text = ____bindingPattern0.text
            kind = ____bindingPattern0.kind
            return {
                filename = filename,
                lnum = lnum,
                col = col,
                text = text,
                type = TYPES[kind]
            }
        end
    )
    local shown = current().id == ours
    if not shown and #items == 0 then
        return
    end
    vim.fn.setqflist({}, shown and "r" or " ", {title = title, items = items, idx = #items > 0 and 1 or nil})
    ours, visited = current().id, false
end
--- Shows as much of a text as fits at the bottom. More would wait for Enter.
function ____exports.echo(text, group, kept)
    if group == nil then
        group = "None"
    end
    if kept == nil then
        kept = false
    end
    local line = vim.fn.strcharpart(
        vim.fn.strtrans(text),
        0,
        vim.v.echospace
    )
    while line ~= "" and vim.api.nvim_strwidth(line) >= vim.v.echospace do
        line = vim.fn.strcharpart(
            line,
            0,
            vim.fn.strchars(line) - 1
        )
    end
    vim.cmd("redraw")
    vim.api.nvim_echo({{line, group}}, kept, {})
end
--- Goes to the next entry of the quickfix list. In a run's list it starts at the first, and goes round.
function ____exports.nextEntry()
    local ____temp_0 = {
        current(),
        vim.v.count1
    }
    local id = ____temp_0[1].id
    local idx = ____temp_0[1].idx
    local size = ____temp_0[1].size
    local count = ____temp_0[2]
    if size == 0 then
        return ____exports.echo("Floe: the quickfix list is empty")
    end
    local wanted = id == ours and (idx - 2 + count + ((visited or idx > 1) and 1 or 0)) % size + 1 or nil
    local moved, cause = pcall(function() return vim.cmd(wanted == nil and tostring(count) .. "cnext" or "silent cc " .. tostring(wanted)) end)
    if not moved then
        return ____exports.echo(
            capture(cause, "E%d+:.*") or cause,
            "ErrorMsg",
            true
        )
    end
    if wanted == nil then
        return
    end
    visited = true
    local ____vim_fn_getqflist_result_1 = vim.fn.getqflist({idx = wanted, items = 0})
    local items = ____vim_fn_getqflist_result_1.items
    local ____exports_echo_5 = ____exports.echo
    local ____size_4 = size
    local ____opt_2 = items[1]
    ____exports_echo_5((((("(" .. tostring(wanted)) .. " of ") .. tostring(____size_4)) .. ") ") .. tostring(____opt_2 and ____opt_2.text))
end
--- Goes to the previous entry of the quickfix list, or from the first one to that.
function ____exports.previousEntry()
    local ____current_result_6 = current()
    local idx = ____current_result_6.idx
    local size = ____current_result_6.size
    if size == 0 then
        return ____exports.echo("Floe: the quickfix list is empty")
    end
    local moved, cause = pcall(function() return vim.cmd(idx == 1 and "cc" or tostring(vim.v.count1) .. "cprevious") end)
    if not moved then
        ____exports.echo(
            capture(cause, "E%d+:.*") or cause,
            "ErrorMsg",
            true
        )
    end
end
return ____exports
