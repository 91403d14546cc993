-- Generated from modules/features/git_review/hunks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local function linesOf(buffer)
    return vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
end
--- As Neovim's own diff draws them. Each is the start and the count of the old lines, and then of the new.
function ____exports.differences(old, now)
    local function text(lines)
        return table.concat(lines, "\n") .. "\n"
    end
    local ____vim_o_0 = vim.o
    local diffopt = ____vim_o_0.diffopt
    local algorithm = string.match(diffopt, "algorithm:(%a+)")
    local options = {
        result_type = "indices",
        algorithm = algorithm,
        indent_heuristic = __TS__StringIncludes(diffopt, "indent-heuristic")
    }
    return vim.text.diff(
        text(old),
        text(now),
        options
    )
end
local function sharedStart(one, other)
    local length = 0
    while length < #other and string.byte(one, length + 1) == string.byte(other, length + 1) do
        length = length + 1
    end
    return length
end
--- Lines that are gone are found at the line below them, where `do` brings them back.
function ____exports.hunksOf(left, right)
    local old, now = linesOf(left), linesOf(right)
    local hunks = __TS__ArrayMap(
        ____exports.differences(old, now),
        function(____, ____bindingPattern0)
            local added
            local start
            local removed
            local oldStart
            oldStart = ____bindingPattern0[1]
            removed = ____bindingPattern0[2]
            start = ____bindingPattern0[3]
            added = ____bindingPattern0[4]
            return {
                line = math.min(added == 0 and start + 1 or start, #now),
                column = (removed == 0 or added == 0) and 0 or sharedStart(old[oldStart] or "", now[start] or ""),
                size = math.max(added, removed)
            }
        end
    )
    return vim.list.unique(
        hunks,
        function(____bindingPattern0)
            local line
            line = ____bindingPattern0.line
            return line
        end
    )
end
--- In a narrow window the change may be far to the right, so both windows scroll to it.
function ____exports.visit(____bindingPattern0, other)
    local size
    local column
    local line
    line = ____bindingPattern0.line
    column = ____bindingPattern0.column
    size = ____bindingPattern0.size
    vim.api.nvim_win_set_cursor(0, {line, column})
    local ____vim_fn_getwininfo_result_1 = vim.fn.getwininfo(vim.fn.win_getid())
    local width = ____vim_fn_getwininfo_result_1[1].width
    local textoff = ____vim_fn_getwininfo_result_1[1].textoff
    local room, start = width - textoff, vim.fn.virtcol(".")
    local view = {leftcol = (vim.wo.wrap or start < room * 2 / 3) and 0 or start - math.floor(room / 2)}
    vim.fn.winrestview(view)
    vim.cmd("normal! zv" .. (size * 2 > vim.fn.winheight(0) and "zt" or "zz"))
    vim.api.nvim_win_call(
        other,
        function() return vim.fn.winrestview(view) end
    )
end
return ____exports
