-- Generated from src/core/doors.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local whenSeen = ____events.whenSeen
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____swap_files = require("floe.core.swap_files")
local watchSwapFiles = ____swap_files.watchSwapFiles
local ____windows = require("floe.core.windows")
local isFile = ____windows.isFile
local noteUse = ____windows.noteUse
local takesFiles = ____windows.takesFiles
--- Vim's `gf` would put the file in the place of a terminal, a list or a float.
local function lendKeys(buffer)
    local ____temp_2 = not vim.api.nvim_buf_is_valid(buffer) or isFile(buffer)
    if not ____temp_2 then
        local ____opt_0 = vim.bo[buffer]
        ____temp_2 = (____opt_0 and ____opt_0.buftype) == "help"
    end
    if ____temp_2 then
        return
    end
    for ____, lhs in ipairs({"gf", "gF"}) do
        do
            if vim.fn.maparg(lhs, "n") ~= "" then
                goto __continue4
            end
            local function go()
                local ____takesFiles_result_3
                if takesFiles(vim.fn.win_getid()) then
                    ____takesFiles_result_3 = vim.api.nvim_feedkeys(
                        tostring(vim.v.count1) .. lhs,
                        "in",
                        false
                    )
                else
                    ____takesFiles_result_3 = require("floe.core.places").visitNamed(lhs == "gF")
                end
                return ____takesFiles_result_3
            end
            vim.keymap.set(
                "n",
                lhs,
                go,
                inBuffer(buffer, {desc = "Go to this file"})
            )
        end
        ::__continue4::
    end
end
function ____exports.watchDoors()
    local group = freshGroup("doors")
    listen(group, "WinLeave", noteUse)
    listen(
        group,
        {"BufEnter", "TermOpen"},
        function(____bindingPattern0)
            local buf
            buf = ____bindingPattern0.buf
            return lendKeys(buf)
        end
    )
    listen(
        group,
        "TermOpen",
        function() return require("floe.core.quitting").watchQuits() end,
        {once = true}
    )
    if __TS__ArraySome(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____opt_4 = vim.bo[buffer]
            return (____opt_4 and ____opt_4.buftype) == "terminal"
        end
    ) then
        require("floe.core.quitting").watchQuits()
    end
    whenSeen(watchSwapFiles)
end
return ____exports
