-- Generated from modules/features/ai_chat/actions.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local project = ____api.project
local ____model = require("floe.modules.features.ai_chat.model")
local obstacle = ____model.obstacle
--- Ends a selection, and returns its range for a command.
local function takeRange()
    if vim.fn.mode() == "n" then
        return ""
    end
    vim.cmd("normal! " .. vim.keycode("<Esc>"))
    return "'<,'>"
end
function ____exports.chat(settings)
    local range = takeRange()
    local hiding = vim.bo.filetype == "codecompanion"
    local ____hiding_2
    if hiding then
        ____hiding_2 = nil
    else
        local ____obstacle_result_1 = obstacle(settings)
        if ____obstacle_result_1 == nil then
            local ____temp_0
            if range == "" then
                ____temp_0 = nil
            else
                ____temp_0 = project.bufferWithheld(0)
            end
            ____obstacle_result_1 = ____temp_0
        end
        ____hiding_2 = ____obstacle_result_1
    end
    local cause = ____hiding_2
    if cause ~= nil then
        return notice(cause, "warn")
    end
    vim.cmd((range == "" or hiding) and "CodeCompanionChat Toggle" or range .. "CodeCompanionChat Add")
end
--- With no selection, the model is given the whole buffer.
function ____exports.edit(settings)
    local range = takeRange()
    local cause = project.bufferWithheld(0) or obstacle(settings)
    if cause ~= nil then
        return notice(cause, "warn")
    end
    vim.ui.input(
        {prompt = "Edit: "},
        function(prompt)
            if prompt == nil or vim.trim(prompt) == "" then
                return
            end
            local ____temp_3
            if range == "" then
                ____temp_3 = nil
            else
                ____temp_3 = {
                    vim.fn.line("'<"),
                    vim.fn.line("'>")
                }
            end
            local lines = ____temp_3
            vim.cmd("redraw")
            vim.cmd({cmd = "CodeCompanion", args = {range == "" and "#{buffer} " .. prompt or prompt}, range = lines})
        end
    )
end
return ____exports
