-- Generated from src/language/servers/closed.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
--- A server answers the closing of a file with its last diagnostics, which would bring their autocommand back.
local PAUSE = 500
local function forgetDiagnostics(buffer)
    if not vim.api.nvim_buf_is_valid(buffer) or vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    if #vim.diagnostic.get(buffer) > 0 then
        return
    end
    local own = inBuffer(buffer, {group = "nvim.diagnostic.buf_wipeout"})
    pcall(function()
        vim.api.nvim_exec_autocmds(
            "BufWipeout",
            __TS__ObjectAssign({}, own, {modeline = false})
        )
        return vim.api.nvim_clear_autocmds(own)
    end)
end
--- Lets go of what Neovim keeps for the servers of a buffer that has been unloaded. It makes all of that again.
function ____exports.release(buffer)
    pcall(
        vim.api.nvim_del_augroup_by_name,
        ("nvim.lsp.b_" .. tostring(buffer)) .. "_save"
    )
    if _G.package.loaded["vim.diagnostic"] ~= nil then
        vim.defer_fn(
            function() return forgetDiagnostics(buffer) end,
            PAUSE
        )
    end
end
return ____exports
