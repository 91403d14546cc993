-- Generated from src/core/shown_files.ts. Do not edit.
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
--- Rows for a module's `autocmds` that call `prepare` in a quiet moment, once for each file that is shown and is not
-- big, with its window as the current one. If it returns false, it is called again later.
function ____exports.forShownFiles(name, prepare)
    local done = "floe_" .. name
    local function visit()
        for ____, window in ipairs(vim.api.nvim_list_wins()) do
            do
                local buffer = vim.api.nvim_win_get_buf(window)
                local variables = vim.b[buffer]
                local ____temp_2 = variables[done] == true
                if not ____temp_2 then
                    local ____opt_0 = vim.bo[buffer]
                    ____temp_2 = (____opt_0 and ____opt_0.buftype) ~= ""
                end
                if ____temp_2 or isBig(buffer) then
                    goto __continue4
                end
                variables[done] = vim.api.nvim_win_call(
                    window,
                    function() return prepare(buffer) end
                ) ~= false
            end
            ::__continue4::
        end
    end
    local function queue(____bindingPattern0)
        local buf
        local event
        event = ____bindingPattern0.event
        buf = ____bindingPattern0.buf
        if event == "FileType" then
            vim.b[buf][done] = nil
        end
        later(name, visit)
    end
    return {{[1] = {"FileType", "BufWinEnter"}, [3] = queue}, {[1] = "User", [2] = "FloePluginsAdded", [3] = queue}}
end
return ____exports
