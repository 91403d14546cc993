-- Generated from src/core/places.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____roles = require("floe.core.roles")
local role = ____roles.role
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
--- The holder of the role. With none, it is the default, since a spec of the user's may bring its plugin.
function ____exports.picker()
    local ____role_result_2 = role("picker")
    if ____role_result_2 == nil then
        local ____opt_0 = state.plan.allModules.picker
        ____role_result_2 = ____opt_0 and ____opt_0.module.exports
    end
    return ____role_result_2
end
--- Shows places in the picker, or else in the quickfix list.
function ____exports.showPlaces(title, places)
    local ____opt_5 = role("picker")
    local ____opt_3 = ____opt_5 and ____opt_5.showPlaces
    if ____opt_3 and ____opt_3(title, places) then
        return
    end
    vim.fn.setqflist({}, " ", {title = title, items = places})
    vim.cmd("botright copen")
end
--- Opens a `PickerList`, such as "files" or "grep", in the picker, with `PickerOptions`. Returns false if a provider of yours has no such list.
____exports.pick = function(list, options)
    local ____opt_9 = ____exports.picker()
    local ____opt_7 = ____opt_9 and ____opt_9.open
    return (____opt_7 and ____opt_7(list, options)) == true
end
--- Whether the picker's plugin is installed. Until it is, `pick` uses Neovim's own commands.
____exports.canPick = function()
    local ____temp_15 = ____exports.picker() ~= nil
    if ____temp_15 then
        local ____opt_13 = ____exports.picker()
        local ____opt_11 = ____opt_13 and ____opt_13.isInstalled
        ____temp_15 = (____opt_11 and ____opt_11()) ~= false
    end
    return ____temp_15
end
return ____exports
