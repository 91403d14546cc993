-- Generated from src/model/key_names.ts. Do not edit.
local ____exports = {}
local ____table = require("floe.base.table")
local toList = ____table.toList
--- One spelling for each key sequence, with the leaders filled in: `<c-P>` and `<C-p>` are the same.
function ____exports.keyId(lhs)
    return vim.fn.keytrans(vim.api.nvim_replace_termcodes(lhs, true, true, true))
end
local COMBINED = {v = {"x", "s"}, [""] = {"n", "x", "s", "o"}, ["!"] = {"i", "c"}}
--- Single modes, so that `v` and `x` are seen to overlap. Raises on a mode that Neovim does not have.
function ____exports.singleModes(modes)
    local singles = {}
    for ____, mode in ipairs(toList(modes or "n")) do
        local valid = type(mode) == "string" and (string.find(mode, "^[nvxsoictl!]?a?$")) ~= nil
        if not valid then
            error(
                vim.inspect(mode) .. " is not a mode; several are written as a list, such as { \"n\", \"v\" }",
                0
            )
        end
        vim.list_extend(singles, COMBINED[mode] or ({mode}))
    end
    return singles
end
return ____exports
