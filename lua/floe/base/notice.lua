-- Generated from src/base/notice.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.base.state")
local inVsCode = ____state.inVsCode
local state = ____state.state
local stockNotify = vim.notify
--- Shows a message in a corner for a while, and keeps it in :messages. A `vim.notify` of the user's takes it instead.
function ____exports.notice(text, level)
    if level == nil then
        level = "info"
    end
    local message = "Floe: " .. text
    if state.shell then
        local ____ = {io.stderr:write(message .. "\n")}
        return nil
    end
    vim.schedule(function()
        if vim.notify == stockNotify and #vim.api.nvim_list_uis() > 0 and not inVsCode() then
            return require("floe.base.toast").show(message, level)
        end
        local ____vim_log_levels_0 = vim.log.levels
        local INFO = ____vim_log_levels_0.INFO
        local WARN = ____vim_log_levels_0.WARN
        local ERROR = ____vim_log_levels_0.ERROR
        vim.notify(message, vim.notify == stockNotify and WARN or ({info = INFO, warn = WARN, error = ERROR})[level])
    end)
end
local told = {}
--- Says once that something is not installed. When plugins are missing, that one notice stands for what follows from it.
function ____exports.noticeMissing(subject, text)
    if told[subject] ~= nil or told.plugins ~= nil or state.shell then
        return
    end
    told[subject] = true
    ____exports.notice(text, "warn")
end
--- Shows a line of progress until it is called again with no text.
function ____exports.progress(id, text)
    if state.shell or #vim.api.nvim_list_uis() == 0 or inVsCode() then
        return
    end
    vim.schedule(function()
        local ____require_result_status_3 = require("floe.base.toast").status
        local ____id_2 = id
        local ____temp_1
        if text == nil then
            ____temp_1 = nil
        else
            ____temp_1 = "Floe: " .. text
        end
        return ____require_result_status_3(____id_2, ____temp_1)
    end)
end
return ____exports
