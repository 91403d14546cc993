-- Generated from modules/features/editing/disk.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
--- In milliseconds.
local INTERVAL = 1000
--- A buffer with changes of its own, or whose file is gone, is left to Neovim, which asks when it matters.
local function reloadShown()
    if vim.fn.getcmdwintype() ~= "" or vim.fn.mode() == "c" or not vim.go.autoread then
        return
    end
    for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
        local buffer = vim.api.nvim_win_is_valid(window) and vim.api.nvim_win_get_buf(window) or 0
        local ____vim_bo_buffer_0 = vim.bo[buffer]
        local buftype = ____vim_bo_buffer_0.buftype
        local modified = ____vim_bo_buffer_0.modified
        local ____temp_3 = buffer ~= 0 and buftype == "" and not modified
        if ____temp_3 then
            local ____opt_1 = vim.b[buffer]
            ____temp_3 = (____opt_1 and ____opt_1.floe_unwritten) ~= true
        end
        if ____temp_3 and files.exists(vim.api.nvim_buf_get_name(buffer)) then
            vim.cmd("silent! checktime " .. tostring(buffer))
        end
    end
end
local due = false
--- Outside the event, so that the reload fires its own.
function ____exports.reloadSoon()
    if due then
        return
    end
    due = true
    vim.schedule(function()
        due = false
        reloadShown()
    end)
end
local timer
--- A program in a terminal can change a file that is on show beside it, with no event.
function ____exports.watchTerminals()
    timer = timer or vim.uv.new_timer()
    local watching = timer
    watching:start(
        INTERVAL,
        INTERVAL,
        function() return vim.schedule(function()
            if __TS__ArraySome(
                vim.api.nvim_list_bufs(),
                function(____, buffer)
                    local ____opt_4 = vim.bo[buffer]
                    return (____opt_4 and ____opt_4.buftype) == "terminal"
                end
            ) then
                reloadShown()
            else
                watching:stop()
            end
        end) end
    )
end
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
return ____exports
