-- Generated from src/tasks/quickfix.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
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
--- The command for "the next entry of the quickfix list". In a run's list it starts at the first, and goes round.
function ____exports.nextCommand()
    local ____current_result_0 = current()
    local id = ____current_result_0.id
    local idx = ____current_result_0.idx
    local size = ____current_result_0.size
    local count = vim.v.count1
    if id ~= ours or size == 0 then
        return tostring(count) .. "cnext"
    end
    local step = (visited or idx > 1) and count or count - 1
    visited = true
    return "cc " .. tostring((idx - 1 + step) % size + 1)
end
return ____exports
