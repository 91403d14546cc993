-- Generated from modules/features/editing/disk.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local windows = ____api.windows
local due = false
--- Outside the event, so that the reload fires its own.
function ____exports.reloadSoon()
    if due then
        return
    end
    due = true
    vim.schedule(function()
        due = false
        windows.reloadChanged()
    end)
end
--- Hidden buffers too: a server goes by a buffer's text, and not by its file's.
function ____exports.reloadNamed(names)
    local changed = {}
    for ____, name in ipairs(names) do
        changed[name] = true
    end
    vim.schedule(function()
        if not vim.go.autoread or vim.fn.getcmdwintype() ~= "" then
            return
        end
        for ____, buffer in ipairs(vim.api.nvim_list_bufs()) do
            do
                local name = vim.api.nvim_buf_get_name(buffer)
                local ____temp_2 = not (changed[name] ~= nil) or not vim.api.nvim_buf_is_loaded(buffer)
                if not ____temp_2 then
                    local ____opt_0 = vim.bo[buffer]
                    ____temp_2 = ____opt_0 and ____opt_0.modified
                end
                if ____temp_2 then
                    goto __continue10
                end
                local ____opt_3 = vim.b[buffer]
                if (____opt_3 and ____opt_3.floe_unwritten) ~= true and files.exists(name) then
                    pcall(
                        vim.cmd,
                        "silent! checktime " .. tostring(buffer)
                    )
                end
            end
            ::__continue10::
        end
    end)
end
____exports.watchTerminals = function() return windows.reloadWhile(function() return __TS__ArraySome(
    vim.api.nvim_list_bufs(),
    function(____, buffer)
        local ____opt_5 = vim.bo[buffer]
        return (____opt_5 and ____opt_5.buftype) == "terminal"
    end
) end) end
function ____exports.offerFolder(file)
    local folder = vim.fs.dirname(file)
    local remote = (string.find(file, "^%a[%w+.-]+://")) ~= nil
    local asked = (string.find(vim.v.cmdarg, "++p", 1, true)) ~= nil
    if remote or asked or files.exists(folder) or #vim.api.nvim_list_uis() == 0 then
        return
    end
    local shown = vim.fn.strtrans(vim.fn.fnamemodify(folder, ":~:."))
    local wanted = vim.fn.confirm(("The folder \"" .. shown) .. "\" is missing. Make it?", "&Yes\n&No", 1) == 1
    vim.cmd("redraw")
    local ok, message = pcall(function() return wanted and files.makeDirectory(folder) end)
    if not ok then
        notice(message, "error")
    end
end
--- Neovim reports a deleted file as an error, which ends whatever Lua code was showing its buffer in a traceback.
function ____exports.tellOfChange(file)
    if #vim.api.nvim_get_autocmds({event = "FileChangedShell"}) > 1 then
        return
    end
    if vim.v.fcs_reason ~= "deleted" then
        return vim.cmd("let v:fcs_choice = 'ask'")
    end
    notice(
        vim.fn.strtrans(vim.fn.fnamemodify(file, ":~:.")) .. " is gone from the disk; its text is still here",
        "warn"
    )
end
return ____exports
