-- Generated from src/core/places.ts. Do not edit.
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____roles = require("floe.core.roles")
local role = ____roles.role
local ____windows = require("floe.core.windows")
local enterFileWindow = ____windows.enterFileWindow
--- Goes to a place, in the window that `windows.forFile` names. Both `<C-o>` and `<C-t>` lead back.
function ____exports.visit(____bindingPattern0)
    local col
    local lnum
    local filename
    filename = ____bindingPattern0.filename
    lnum = ____bindingPattern0.lnum
    col = ____bindingPattern0.col
    local buffer = vim.fn.bufadd(filename)
    if buffer ~= vim.api.nvim_get_current_buf() then
        enterFileWindow()
    end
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
    vim.bo[buffer].buflisted = true
    vim.api.nvim_win_set_buf(0, buffer)
    vim.fn.cursor(lnum, col)
    vim.cmd("normal! zv")
end
--- As `gf`, or with `numbered` as `gF`, for a window that takes no file.
function ____exports.visitNamed(numbered)
    local name = vim.fn.expand("<cfile>")
    local filename = name == "" and "" or vim.fn.findfile(name)
    if filename == "" then
        return notice("there is no file " .. vim.fn.strtrans(name))
    end
    local rest = string.sub(
        vim.api.nvim_get_current_line(),
        math.max(
            1,
            vim.fn.col(".") - #name
        )
    )
    local line = string.match(
        rest,
        vim.pesc(name) .. "%p? ?%(?(%d+)"
    )
    local ____exports_visit_2 = ____exports.visit
    local ____filename_1 = filename
    local ____numbered_0
    if numbered then
        ____numbered_0 = tonumber(line)
    else
        ____numbered_0 = nil
    end
    ____exports_visit_2({filename = ____filename_1, lnum = ____numbered_0 or 0, col = 0, text = ""})
end
--- The holder of the role. With none, it is the default, since a spec of the user's may bring its plugin.
function ____exports.picker()
    local ____role_result_5 = role("picker")
    if ____role_result_5 == nil then
        local ____opt_3 = state.plan.allModules.picker
        ____role_result_5 = ____opt_3 and ____opt_3.module.exports
    end
    return ____role_result_5
end
--- Shows places in the picker, or else in the quickfix list.
function ____exports.showPlaces(title, places)
    local ____opt_8 = role("picker")
    local ____opt_6 = ____opt_8 and ____opt_8.showPlaces
    if ____opt_6 and ____opt_6(title, places) then
        return
    end
    vim.fn.setqflist({}, " ", {title = title, items = places})
    if not (pcall(vim.cmd, "botright copen")) then
        notice(title .. ": no window can open now; see :copen")
    end
end
--- Opens a `PickerList`, such as "files" or "grep", in the picker, with `PickerOptions`. Returns false if a provider of yours has no such list.
____exports.pick = function(list, options)
    local ____opt_12 = ____exports.picker()
    local ____opt_10 = ____opt_12 and ____opt_12.open
    return (____opt_10 and ____opt_10(list, options)) == true
end
--- Whether the picker's plugin is installed. Until it is, `pick` uses Neovim's own commands.
____exports.canPick = function()
    local ____temp_18 = ____exports.picker() ~= nil
    if ____temp_18 then
        local ____opt_16 = ____exports.picker()
        local ____opt_14 = ____opt_16 and ____opt_16.isInstalled
        ____temp_18 = (____opt_14 and ____opt_14()) ~= false
    end
    return ____temp_18
end
return ____exports
