-- Generated from modules/features/git_ui/losses.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local patch = ____api.patch
function ____exports.survive()
    patch(
        "neogit: spawn",
        "neogit.process",
        "spawn",
        function(spawn) return function(process, done)
            local ____process_0 = process
            local cwd = ____process_0.cwd
            if cwd == nil then
                cwd = ""
            end
            if cwd ~= "" and not files.isDirectory(cwd) then
                local ____temp_1 = {{"git", "-C", cwd, "status"}, "/"}
                process.cmd = ____temp_1[1]
                process.cwd = ____temp_1[2]
            end
            return spawn(process, done)
        end end
    )
    patch(
        "neogit: redraw",
        "neogit.buffers.status",
        "redraw",
        function(redraw) return function(status, ...)
            local ____status_2 = status
            local buffer = ____status_2.buffer
            local root = ____status_2.root
            if buffer and vim.api.nvim_buf_is_loaded(buffer.handle) and files.isDirectory(root) then
                redraw(status, ...)
            end
        end end
    )
end
return ____exports
