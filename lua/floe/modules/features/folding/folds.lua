-- Generated from modules/features/folding/folds.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local current
--- Uses the best source of folds that the buffer has, in the current window.
local function choose(buffer)
    local served = _G.package.loaded["vim.lsp"] ~= nil and #vim.lsp.get_clients({bufnr = buffer, method = "textDocument/foldingRange"}) > 0
    local ____temp_0
    if vim.b.ts_highlight == true then
        ____temp_0 = vim.treesitter.language.get_lang(vim.bo.filetype)
    else
        ____temp_0 = nil
    end
    local language = ____temp_0
    local parsed = language ~= nil and #vim.api.nvim_get_runtime_file(("queries/" .. language) .. "/folds.scm", false) > 0
    local source = served and "lsp" or (parsed and "treesitter" or nil)
    local expression = ("v:lua.vim." .. tostring(source)) .. ".foldexpr()"
    if source == nil then
        vim.cmd("setlocal foldmethod=indent")
    elseif vim.wo.foldmethod ~= "expr" or vim.wo.foldexpr ~= expression then
        vim.cmd(("setlocal foldexpr=" .. expression) .. " foldmethod=expr")
    end
    vim.b.floe_folds = current()
end
current = function() return (vim.wo.foldmethod .. " ") .. vim.wo.foldexpr end
--- A method that a modeline, a diff or the user has chosen stays.
local function isOurs()
    return vim.b.floe_folds == current()
end
function ____exports.start(buffer, level)
    if vim.wo.foldmethod == "manual" then
        vim.cmd("setlocal foldtext= foldlevel=" .. string.format("%d", level))
    elseif not isOurs() then
        return
    end
    choose(buffer)
end
function ____exports.update(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local windows = __TS__ArrayFilter(
        vim.fn.win_findbuf(buffer),
        function(____, window) return vim.api.nvim_win_call(window, isOurs) == true end
    )
    for ____, window in ipairs(windows) do
        vim.api.nvim_win_call(
            window,
            function() return choose(buffer) end
        )
    end
end
return ____exports
