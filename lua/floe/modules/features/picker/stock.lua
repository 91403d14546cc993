-- Generated from modules/features/picker/stock.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
--- Opens `:find` over the whole project.
function ____exports.find()
    if not __TS__ArrayIncludes(
        vim.opt.path:get(),
        "**"
    ) then
        vim.opt.path:append("**")
    end
    vim.api.nvim_feedkeys(":find ", "in", false)
end
function ____exports.grep()
    vim.ui.input(
        {prompt = "Grep: "},
        function(text)
            if text == nil or text == "" then
                return
            end
            local before = vim.o.grepprg
            if vim.startswith(before, "grep -HIn") then
                vim.o.grepprg = "grep -rHIn --exclude-dir=.git $* ."
            elseif vim.startswith(before, "rg --vimgrep -uu") then
                vim.o.grepprg = "rg --vimgrep --smart-case $* ."
            end
            local args = {
                "-e",
                vim.fn.shellescape(text)
            }
            local ok, message = pcall(vim.cmd, {
                cmd = "grep",
                args = args,
                bang = true,
                mods = {silent = true},
                magic = {file = false, bar = false}
            })
            vim.o.grepprg = before
            if not ok then
                notice(message, "error")
            elseif #vim.fn.getqflist() == 0 then
                notice("no match for " .. text)
            else
                vim.cmd("copen")
            end
        end
    )
end
return ____exports
