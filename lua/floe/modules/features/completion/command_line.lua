-- Generated from modules/features/completion/command_line.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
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
local function isOurs()
    local theirs = vim.tbl_get(
        Ice.plugins,
        "blink-cmp",
        "opts",
        "cmdline",
        "enabled"
    ) == true
    if not theirs and vim.o.wildmode == "full" then
        vim.o.wildmode = MODE
    end
    return vim.o.wildmode == MODE
end
function ____exports.typed()
    local line = vim.fn.getcmdline()
    local skip = recalling
    recalling = false
    if skip or (string.find(line, "%a")) == nil or #vim.api.nvim_list_uis() == 0 then
        return
    end
    if not __TS__ArraySome(
        COSTLY,
        function(____, pattern) return (string.find(line, pattern)) ~= nil end
    ) and isOurs() then
        vim.fn.wildtrigger()
    end
end
--- A menu that has only appeared must not take the arrows from the history and the cursor.
function ____exports.arrow(lhs)
    local open = vim.fn.wildmenumode() == 1
    if open and (vim.fn.cmdcomplete_info().selected or -1) >= 0 then
        return nil
    end
    recalling = lhs == "<Up>" or lhs == "<Down>"
    return open and "<C-e>" .. lhs or nil
end
return ____exports
