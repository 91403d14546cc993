-- Generated from src/core/places.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
--- Goes to a place. Both `<C-o>` and `<C-t>` lead back.
function ____exports.visit(____bindingPattern0)
    local col
    local lnum
    local filename
    filename = ____bindingPattern0.filename
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    local from = {
        vim.api.nvim_get_current_buf(),
        vim.fn.line("."),
        vim.fn.col("."),
        0
    }
    vim.fn.settagstack(
        vim.api.nvim_get_current_win(),
        {items = {{
            tagname = vim.fn.expand("<cword>"),
            from = from
        }}},
        "t"
    )
    vim.cmd("normal! m'")
    local buffer = vim.fn.bufadd(filename)
    vim.bo[buffer].buflisted = true
    vim.api.nvim_win_set_buf(0, buffer)
    vim.fn.cursor(lnum, col)
    vim.cmd("normal! zv")
end
--- Shows places in the picker, or else in the quickfix list.
function ____exports.showPlaces(title, places)
    local picker = state.plan.allModules.picker
    local ____picker_enabled_4
    if picker and picker.enabled then
        local ____opt_2 = picker.module.exports
        ____picker_enabled_4 = ____opt_2 and ____opt_2.showPlaces
    else
        ____picker_enabled_4 = nil
    end
    local view = ____picker_enabled_4
    if view and view(title, places) then
        return
    end
    vim.fn.setqflist({}, " ", {title = title, items = places})
    vim.cmd("botright copen")
end
return ____exports
