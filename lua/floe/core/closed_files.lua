-- Generated from src/core/closed_files.ts. Do not edit.
local ____exports = {}
--- A row for a module's `autocmds` that calls `release` once a buffer has been unloaded, and was not just read again.
-- Such a buffer stays valid after `:bdelete`, so most plugins never let go of what they keep for it.
function ____exports.whenClosed(release)
    local function unloaded(____bindingPattern0)
        local buf
        buf = ____bindingPattern0.buf
        return vim.schedule(function() return vim.api.nvim_buf_is_loaded(buf) or vim.v.exiting ~= vim.NIL or release(buf) end)
    end
    return {[1] = "BufUnload", [3] = unloaded}
end
return ____exports
