-- Generated from src/core/terminal.ts. Do not edit.
local ____exports = {}
--- Makes an empty buffer a terminal that runs `command`, and returns its channel. The options are `cwd`, `env`,
-- `onOutput(text)` and `onExit(code)`. It takes the keys if it is current, and goes when the program has succeeded;
-- one that `stays` does neither, as it is there to be read.
function ____exports.terminal(buffer, command, options)
    if options == nil then
        options = {}
    end
    local ____options_0 = options
    local cwd = ____options_0.cwd
    local env = ____options_0.env
    local stays = ____options_0.stays
    if stays == nil then
        stays = false
    end
    local onOutput = ____options_0.onOutput
    local onExit = ____options_0.onExit
    local function ended(_, code)
        if code == 0 and not stays and vim.api.nvim_buf_is_valid(buffer) then
            vim.api.nvim_buf_delete(buffer, {force = true})
        end
        if onExit ~= nil then
            onExit(code)
        end
    end
    local read = onOutput and (function(_, chunks) return onOutput(table.concat(chunks, "\n")) end)
    local channel = 0
    vim.api.nvim_buf_call(
        buffer,
        function()
            channel = vim.fn.jobstart(command, {
                term = true,
                cwd = cwd,
                env = env,
                on_stdout = read,
                on_exit = ended
            })
            vim.cmd("setlocal nobuflisted bufhidden=hide")
            if stays then
                vim.cmd("normal! G")
            end
        end
    )
    if not stays and vim.api.nvim_get_current_buf() == buffer then
        vim.cmd("startinsert")
    end
    return channel
end
return ____exports
