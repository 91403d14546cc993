-- Generated from modules/features/completion/command_line.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
local use = ____api.use
local ____engine = require("floe.modules.features.completion.engine")
local engine = ____engine.engine
local MODE = "noselect:lastused,full"
--- To complete these, Neovim would run a shell, or search a whole tree or all of PATH. They wait for Tab.
local COSTLY = {
    "`",
    "%*%*",
    "!",
    "^%s*term",
    "^%s*s?find?%s",
    "^%s*tabf%a*%s",
    "://"
}
local recalling = false
--- Whether the value of 'wildmode' is Floe's.
local taken = false
local function isOurs()
    local ____opt_2 = engine()
    local ____opt_0 = ____opt_2 and ____opt_2.completesCommands
    local theirs = (____opt_0 and ____opt_0()) == true or isInstalled("wilder.nvim") or rawget(_G, "MiniCmdline")
    if theirs and taken and vim.o.wildmode == MODE then
        vim.o.wildmode = "full"
    end
    if theirs then
        return false
    end
    if vim.o.wildmode == "full" then
        local ____temp_4 = {MODE, true}
        vim.o.wildmode = ____temp_4[1]
        taken = ____temp_4[2]
    end
    return vim.o.wildmode == MODE
end
local function hasChosen()
    return vim.fn.wildmenumode() == 1 and (vim.fn.cmdcomplete_info().selected or -1) >= 0
end
--- Counts the changes of the line.
local turn = 0
--- noice.nvim draws the command line a moment after the keys, and fails on a menu that comes before that.
local function openOnceDrawn(asked, tries)
    if tries == nil then
        tries = 20
    end
    vim.defer_fn(
        function()
            if asked ~= turn or vim.fn.getcmdtype() ~= ":" or hasChosen() then
                return
            end
            local drawn = use("noice.api").get_cmdline_position() ~= nil
            if drawn then
                vim.api.nvim_feedkeys(
                    vim.keycode("<Cmd>call wildtrigger()<CR>"),
                    "n",
                    false
                )
            elseif tries > 0 then
                openOnceDrawn(asked, tries - 1)
            end
        end,
        20
    )
end
function ____exports.typed()
    local line = vim.fn.getcmdline()
    local skip = recalling
    turn = turn + 1
    recalling = false
    if skip or (string.find(line, "%a")) == nil or #vim.api.nvim_list_uis() == 0 then
        return
    end
    if __TS__ArraySome(
        COSTLY,
        function(____, pattern) return (string.find(line, pattern)) ~= nil end
    ) or not isOurs() then
        return
    end
    if _G.package.loaded["noice.ui.cmdline"] == nil then
        vim.fn.wildtrigger()
    else
        openOnceDrawn(turn)
    end
end
--- A menu that has only appeared must not take the arrows from the history and the cursor.
function ____exports.arrow(lhs)
    local open = vim.fn.wildmenumode() == 1
    if hasChosen() then
        return nil
    end
    recalling = lhs == "<Up>" or lhs == "<Down>"
    return open and "<C-e>" .. lhs or nil
end
return ____exports
