-- Generated from modules/features/picker/telescope/rows.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local function widthOf(text)
    return vim.fn.strdisplaywidth(text)
end
local function label(____bindingPattern0, room)
    local lnum
    local filename
    filename = ____bindingPattern0.filename
    if filename == nil then
        filename = ""
    end
    lnum = ____bindingPattern0.lnum
    local path = vim.fn.strtrans(vim.fn.fnamemodify(filename, ":~:."))
    local name = vim.fs.basename(path)
    local fitting = __TS__ArrayFind(
        {
            path,
            (("…/" .. vim.fs.basename(vim.fs.dirname(path))) .. "/") .. name
        },
        function(____, form) return widthOf(form) <= room end
    )
    local excess = vim.fn.strchars(name) - room
    local shown = fitting or (excess > 0 and "…" .. vim.fn.strcharpart(name, excess + 1) or name)
    return lnum == nil and shown or (shown .. ":") .. tostring(lnum)
end
function ____exports.placeRow(entry, picker)
    local width = (picker and vim.api.nvim_win_is_valid(picker.results_win) and vim.api.nvim_win_get_width(picker.results_win) or 80) - 2
    local place = label(
        entry,
        math.max(
            12,
            math.floor(width * 0.35)
        )
    )
    local room = width - widthOf(place) - 2
    local ____entry_0 = entry
    local text = ____entry_0.text
    if text == nil then
        text = ""
    end
    local col = ____entry_0.col
    if col == nil then
        col = 1
    end
    local tail = string.sub(text, col, col + 4 * width)
    local head = (string.gsub(
        string.sub(
            text,
            math.max(1, col - 4 * width),
            col - 1
        ),
        "^%s+",
        ""
    ))
    local kept = math.max(
        math.floor(room / 3),
        room - widthOf(tail)
    )
    local excess = vim.fn.strchars(head) - kept
    if excess > 0 then
        head = "…" .. vim.fn.strcharpart(head, excess + 1)
    end
    local line = (string.gsub(
        vim.trim(head .. tail),
        "%c",
        " "
    ))
    return (place .. "  ") .. line, {{{0, #place}, "TelescopeResultsComment"}}
end
return ____exports
