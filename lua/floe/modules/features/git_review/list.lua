-- Generated from modules/features/git_review/list.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local texts = ____api.texts
local windows = ____api.windows
local ____panes = require("floe.modules.features.git_review.panes")
local literal = ____panes.literal
local name = ____panes.name
local setOptions = ____panes.setOptions
local within = ____panes.within
local COLOURS = {Added = "/^[A?]\\|\\%(  \\)\\@2<=+\\d\\+\\ze\\%( -\\d\\+\\)\\=$/", Removed = "/^[DU]\\| \\@1<=-\\d\\+$/", Changed = "/^[MRT]/"}
local function row(____bindingPattern0)
    local removed
    local added
    local now
    local old
    local path
    local status
    status = ____bindingPattern0.status
    path = ____bindingPattern0.path
    old = ____bindingPattern0.old
    now = ____bindingPattern0.now
    added = ____bindingPattern0.added
    if added == nil then
        added = 0
    end
    removed = ____bindingPattern0.removed
    if removed == nil then
        removed = 0
    end
    local moved = status == "R" and (" (was " .. tostring(old and old.path)) .. ")" or ""
    local mode = old and now and old.mode ~= now.mode and (("  " .. old.mode) .. " to ") .. now.mode or ""
    local counts = (added > 0 and " +" .. tostring(added) or "") .. (removed > 0 and " -" .. tostring(removed) or "")
    return (((status .. " ") .. vim.fn.strtrans(path .. moved)) .. mode) .. (counts == "" and "" or " " .. counts)
end
function ____exports.openList(root)
    local buffer = windows.scratch({})
    name(buffer, "Review")
    vim.b[buffer].floe_origin = {root = root, path = ""}
    vim.bo[buffer].filetype = "floe-review"
    local window = vim.api.nvim_open_win(buffer, false, {split = "above", win = -1, height = 2, style = "minimal"})
    setOptions(window, {
        cursorline = true,
        wrap = false,
        scrolloff = 1,
        winfixheight = true,
        winfixbuf = true
    })
    for group, pattern in pairs(COLOURS) do
        within(window, (("syntax match " .. group) .. " ") .. pattern)
    end
    return window
end
function ____exports.fillList(window, changes)
    local buffer = vim.api.nvim_win_get_buf(window)
    local options = vim.bo[buffer]
    options.modifiable = true
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        __TS__ArrayMap(
            changes,
            function(____, change) return row(change) end
        )
    )
    options.modifiable = false
end
--- With its bar, it takes a fifth of the screen at most.
____exports.fitList = function(window, files) return within(
    window,
    "resize " .. tostring(math.max(
        2,
        math.min(
            files + 1,
            math.floor(vim.o.lines / 5)
        )
    ))
) end
function ____exports.markList(window, title, changes, index, hint)
    local added, removed = 0, 0
    for ____, change in ipairs(changes) do
        added, removed = added + (change.added or 0), removed + (change.removed or 0)
    end
    local totals = (((((tostring(index + 1) .. "/") .. texts.count(#changes, "file")) .. " +") .. tostring(added)) .. " -") .. tostring(removed)
    setOptions(
        window,
        {winbar = (((totals .. "  %<") .. literal(title)) .. "%=  %#Comment#") .. literal(hint)}
    )
    vim.api.nvim_win_set_cursor(window, {index + 1, 0})
end
return ____exports
