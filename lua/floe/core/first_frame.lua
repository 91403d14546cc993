-- Generated from src/core/first_frame.ts. Do not edit.
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
--- In bytes. A larger file shows sooner if its colours follow a moment later.
local LIMIT = 100 * 1024
--- Neovim parses in slices between frames, so the first would have no colours. This parses what it shows beforehand.
function ____exports.colourFirstFrame()
    listen(
        freshGroup("first_frame"),
        "VimEnter",
        function()
            if #vim.api.nvim_list_uis() == 0 then
                return
            end
            for ____, window in ipairs(vim.api.nvim_tabpage_list_wins(0)) do
                do
                    local buffer = vim.api.nvim_win_get_buf(window)
                    local size = vim.api.nvim_buf_get_offset(
                        buffer,
                        vim.api.nvim_buf_line_count(buffer)
                    )
                    local ____opt_0 = vim.b[buffer]
                    if (____opt_0 and ____opt_0.ts_highlight) ~= true or size > LIMIT then
                        goto __continue5
                    end
                    pcall(function()
                        local ____opt_2 = vim.treesitter.get_parser(buffer)
                        return ____opt_2 and ____opt_2:parse({
                            vim.fn.line("w0", window) - 1,
                            vim.fn.line("w$", window)
                        })
                    end)
                end
                ::__continue5::
            end
        end
    )
end
return ____exports
