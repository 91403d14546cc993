-- Generated from src/ui/panel.ts. Do not edit.
local ____exports = {}
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
function ____exports.openPanel(title, lines, footer)
    if footer == nil then
        footer = "q: close"
    end
    local buffer = vim.api.nvim_create_buf(false, true)
    local options = vim.bo[buffer]
    options.bufhidden = "wipe"
    local window = vim.api.nvim_open_win(buffer, true, {
        relative = "editor",
        row = 0,
        col = 0,
        width = 1,
        height = 1,
        style = "minimal",
        border = "rounded",
        title = (" " .. title) .. " ",
        footer = (" " .. footer) .. " "
    })
    vim.cmd("setlocal wrap linebreak cursorline")
    local panel = {
        buffer = buffer,
        window = window,
        fill = function(text)
            options.modifiable = true
            vim.api.nvim_buf_set_lines(
                buffer,
                0,
                -1,
                false,
                vim.split(
                    table.concat(text, "\n"),
                    "\n"
                )
            )
            options.modifiable = false
            local width = math.max(#title, #footer) + 2
            for ____, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, -1, false)) do
                width = math.max(
                    width,
                    vim.api.nvim_strwidth(line)
                )
            end
            width = math.max(
                1,
                math.min(width, vim.o.columns - 4)
            )
            vim.api.nvim_win_set_width(window, width)
            local ____vim_api_nvim_win_text_height_result_0 = vim.api.nvim_win_text_height(window, {})
            local all = ____vim_api_nvim_win_text_height_result_0.all
            local height = math.max(
                1,
                math.min(all, vim.o.lines - 6)
            )
            local row, col = (vim.o.lines - height - 4) / 2, (vim.o.columns - width - 2) / 2
            vim.api.nvim_win_set_config(
                window,
                {
                    relative = "editor",
                    width = width,
                    height = height,
                    row = math.floor(row),
                    col = math.floor(col)
                }
            )
        end,
        close = function()
            if vim.api.nvim_win_is_valid(window) then
                vim.api.nvim_win_close(window, true)
            end
        end,
        on = function(lhs, desc, action) return vim.keymap.set(
            "n",
            lhs,
            action,
            inBuffer(buffer, {desc = desc, nowait = true})
        ) end
    }
    panel.fill(lines)
    options.filetype = "floe"
    for ____, lhs in ipairs({"q", "<Esc>"}) do
        panel.on(lhs, "Close", panel.close)
    end
    return panel
end
return ____exports
