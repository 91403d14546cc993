-- Generated from src/core/disk.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
--- Reloads the changed files on show. With `all`, hidden ones too, and Neovim asks about those that have edits.
function ____exports.reloadChanged(all)
    if all == nil then
        all = false
    end
    local mode = vim.fn.mode(true)
    if vim.fn.getcmdwintype() ~= "" or (string.find(mode, "^[cr]")) ~= nil or not (all or vim.go.autoread) then
        return
    end
    for ____, buffer in ipairs(all and vim.api.nvim_list_bufs() or vim.fn.tabpagebuflist()) do
        do
            local ____temp_2 = not vim.api.nvim_buf_is_loaded(buffer)
            if not ____temp_2 then
                local ____opt_0 = vim.bo[buffer]
                ____temp_2 = (____opt_0 and ____opt_0.buftype) ~= ""
            end
            if ____temp_2 then
                goto __continue4
            end
            local ____vim_bo_buffer_modified_6
            if vim.bo[buffer].modified then
                ____vim_bo_buffer_modified_6 = all and (mode == "n" or mode == "nt")
            else
                local ____all_5 = all
                if not ____all_5 then
                    local ____opt_3 = vim.b[buffer]
                    ____all_5 = (____opt_3 and ____opt_3.floe_unwritten) ~= true
                end
                ____vim_bo_buffer_modified_6 = ____all_5
            end
            local due = ____vim_bo_buffer_modified_6
            if due and exists(vim.api.nvim_buf_get_name(buffer)) then
                pcall(
                    vim.cmd,
                    ((all and "" or "silent! ") .. "checktime ") .. tostring(buffer)
                )
            end
        end
        ::__continue4::
    end
end
local timers = {}
--- Does so each second while `wanted` says so: a program in a terminal changes files with no event.
function ____exports.reloadWhile(wanted, all)
    if all == nil then
        all = false
    end
    local timer = timers[all] or vim.uv.new_timer()
    timers[all] = timer
    timer:start(
        1000,
        1000,
        function() return vim.schedule(function()
            ____exports.reloadChanged(all)
            return wanted() or timer:stop()
        end) end
    )
end
return ____exports
