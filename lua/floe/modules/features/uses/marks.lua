-- Generated from modules/features/uses/marks.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local isInstalled = ____api.isInstalled
local listen = ____api.listen
local notice = ____api.notice
local plan = ____api.plan
local ____find = require("floe.modules.features.uses.find")
local ask = ____find.ask
local askNow = ____find.askNow
local isName = ____find.isName
local sameWords = ____find.sameWords
local server = ____find.server
local GROUPS = {"LspReferenceText", "LspReferenceRead", "LspReferenceWrite"}
local RIVALS = {
    "vim-illuminate",
    "local-highlight.nvim",
    "nvim-cursorword",
    "vim-cursorword",
    "refjump.nvim"
}
local marks = vim.api.nvim_create_namespace("floe.uses")
local shown
function ____exports.clear()
    if not shown then
        return
    end
    if vim.api.nvim_buf_is_valid(shown.buffer) then
        vim.api.nvim_buf_clear_namespace(shown.buffer, marks, 0, -1)
    end
    vim.api.nvim_clear_autocmds({group = shown.group})
    shown = nil
end
--- Which of them the cursor is on, or -1.
local function indexIn(uses)
    local line, column = unpack(
        vim.api.nvim_win_get_cursor(0),
        1,
        2
    )
    return __TS__ArrayFindIndex(
        uses,
        function(____, ____bindingPattern0)
            local to
            local from
            local row
            row = ____bindingPattern0.row
            from = ____bindingPattern0.from
            to = ____bindingPattern0.to
            return row == line - 1 and from <= column and column < to
        end
    )
end
local function draw(uses)
    ____exports.clear()
    if #uses < 2 or vim.fn.mode() ~= "n" then
        return
    end
    local buffer, group = vim.api.nvim_get_current_buf(), vim.api.nvim_create_augroup("floe.uses", {})
    shown = {buffer = buffer, uses = uses, group = group}
    for ____, ____value in ipairs(uses) do
        local row = ____value.row
        local from = ____value.from
        local to = ____value.to
        local kind = ____value.kind
        vim.api.nvim_buf_set_extmark(
            buffer,
            marks,
            row,
            from,
            {end_col = to, hl_group = GROUPS[kind], strict = false}
        )
    end
    listen(
        group,
        "CursorMoved",
        function() return indexIn(uses) < 0 and ____exports.clear() end
    )
    listen(group, {"TextChanged", "BufLeave"}, ____exports.clear)
    listen(group, "ModeChanged", ____exports.clear, {pattern = "*:[ivVR]*"})
end
local function hasRival()
    local snacks = vim.tbl_get(_G.package.loaded, "snacks.words", "enabled") == true
    return snacks or rawget(_G, "MiniCursorword") ~= nil or __TS__ArraySome(
        RIVALS,
        function(____, name) return isInstalled(name) end
    )
end
local function isCode()
    local ____opt_2 = plan().allModules.editing
    local ____opt_0 = ____opt_2 and ____opt_2.module.settings
    local prose = ____opt_0 and ____opt_0.prose or ({})
    return vim.bo.filetype ~= "" and not __TS__ArrayIncludes(prose, vim.bo.filetype)
end
function ____exports.show()
    if isBig() or hasRival() then
        return
    end
    local ____temp_4 = {
        server(),
        vim.api.nvim_win_get_cursor(0)
    }
    local client = ____temp_4[1]
    local line = ____temp_4[2][1]
    local column = ____temp_4[2][2]
    if client then
        local ____shown_5
        if shown then
            ____shown_5 = nil
        else
            ____shown_5 = ask(client, draw)
        end
        return ____shown_5
    end
    if not isCode() or not isName(line - 1, column) then
        return
    end
    draw(__TS__ArrayFilter(
        sameWords(
            vim.fn.line("w0") - 1,
            vim.fn.line("w$") - 1
        ),
        function(____, ____bindingPattern0)
            local from
            local row
            row = ____bindingPattern0.row
            from = ____bindingPattern0.from
            return isName(row, from)
        end
    ))
end
--- Goes so many uses on, or back, and around the end of the file.
function ____exports.jump(steps)
    local client = server()
    local served = client and askNow(client) or ({})
    local uses = indexIn(served) >= 0 and served or sameWords(
        0,
        vim.fn.line("$") - 1
    )
    local here = indexIn(uses)
    if here < 0 or #uses < 2 then
        return notice(here < 0 and "there is no symbol under the cursor" or "this is its only use in the file")
    end
    local index = (here + steps) % #uses
    local ____uses_index_6 = uses[index + 1]
    local row = ____uses_index_6.row
    local from = ____uses_index_6.from
    vim.cmd("normal! m'")
    vim.api.nvim_win_set_cursor(0, {row + 1, from})
    vim.cmd("normal! zv")
    vim.api.nvim_echo(
        {{(("Use " .. tostring(index + 1)) .. " of ") .. tostring(#uses)}},
        false,
        {}
    )
end
return ____exports
