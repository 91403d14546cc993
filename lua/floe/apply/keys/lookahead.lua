-- Generated from src/apply/keys/lookahead.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____text = require("floe.base.text")
local matches = ____text.matches
--- Whether the command that is being typed waits for its character. A register's name and `zf` look the same.
local function awaitsCharacter()
    local ____vim_api_nvim_eval_statusline_result_0 = vim.api.nvim_eval_statusline("%S", {})
    local pending = ____vim_api_nvim_eval_statusline_result_0.str
    return matches((string.gsub((string.gsub(pending, "\".", "")), "zf", "")), "[fFtTr]$")
end
--- Puts a key that does nothing, and has no mapping, where Neovim will look.
function ____exports.shieldNextKey()
    local last = ""
    local function see(key)
        local due = #last == 1 and __TS__StringIncludes("fFtTr", last) and vim.fn.mode() ~= "i" and awaitsCharacter()
        last = key
        if due and matches(
            vim.fn.getcharstr(1),
            "^[%c%g ]"
        ) then
            vim.api.nvim_feedkeys(
                vim.keycode("<Ignore>"),
                "in",
                false
            )
        end
    end
    vim.on_key(
        see,
        vim.api.nvim_create_namespace("floe.lookahead")
    )
end
return ____exports
