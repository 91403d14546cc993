-- Generated from src/core/buffers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local normal = ____fs.normal
local onFile = ____fs.onFile
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local function listed()
    return __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____opt_0 = vim.bo[buffer]
            return ____opt_0 and ____opt_0.buflisted
        end
    )
end
local function save(buffer)
    local name = vim.api.nvim_buf_get_name(buffer)
    local target = name == "" and vim.fn.input("Save as: ", "", "file") or nil
    if target == "" then
        return false
    end
    local ok, message = pcall(
        vim.api.nvim_buf_call,
        buffer,
        function()
            local ____temp_2
            if target == nil then
                ____temp_2 = vim.cmd("silent write")
            else
                ____temp_2 = onFile(
                    "write",
                    normal(target),
                    {silent = true}
                )
            end
            return ____temp_2
        end
    )
    vim.cmd("redraw")
    if not ok then
        notice("could not save: " .. message, "error")
    end
    local ____opt_3 = vim.bo[buffer]
    return not (____opt_3 and ____opt_3.modified)
end
--- Asks if closing the buffer would lose anything, and returns whether to go on.
function ____exports.mayClose(buffer)
    local options = vim.bo[buffer]
    local name = vim.fn.strtrans(vim.fs.basename(vim.api.nvim_buf_get_name(buffer)))
    if options.buftype == "terminal" and vim.fn.jobwait({options.channel}, 0)[1] == -1 then
        return vim.fn.confirm(("\"" .. name) .. "\" is still running. Stop it?", "&Yes\n&No", 2) == 1
    end
    if not options.modified then
        return true
    end
    local answer = vim.fn.confirm(("Save changes to \"" .. (name == "" and "Untitled" or name)) .. "\"?", "&Yes\n&No\n&Cancel", 3)
    local ____temp_5
    if answer == 1 then
        ____temp_5 = save(buffer)
    else
        ____temp_5 = answer == 2
    end
    return ____temp_5
end
--- Closes a buffer and keeps the windows that showed it. Returns false if the user cancelled.
function ____exports.close(buffer)
    if buffer == nil then
        buffer = vim.api.nvim_get_current_buf()
    end
    if not vim.api.nvim_buf_is_valid(buffer) then
        return true
    end
    if not ____exports.mayClose(buffer) then
        return false
    end
    local ____opt_6 = vim.bo[buffer]
    if ____opt_6 and ____opt_6.buflisted then
        local others = __TS__ArrayFilter(
            listed(),
            function(____, other) return other ~= buffer end
        )
        local replacement = __TS__ArrayIncludes(
            others,
            vim.fn.bufnr("#")
        ) and vim.fn.bufnr("#") or others[#others]
        for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
            do
                local ____opt_8 = vim.wo[window]
                if ____opt_8 and ____opt_8.winfixbuf then
                    goto __continue16
                end
                if replacement == nil then
                    replacement = vim.api.nvim_create_buf(true, false)
                end
                vim.api.nvim_win_set_buf(window, replacement)
            end
            ::__continue16::
        end
    end
    if vim.api.nvim_buf_is_valid(buffer) then
        vim.cmd("silent! bdelete! " .. tostring(buffer))
    end
    return true
end
function ____exports.closeOthers()
    local current = vim.api.nvim_get_current_buf()
    for ____, buffer in ipairs(listed()) do
        if buffer ~= current and not ____exports.close(buffer) then
            return
        end
    end
end
return ____exports
