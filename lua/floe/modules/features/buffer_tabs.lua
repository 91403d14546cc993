-- Generated from modules/features/buffer_tabs.ts. Do not edit.
local ____exports = {}
local alwaysShown
local ____api = require("floe.api")
local buffers = ____api.buffers
local defineModule = ____api.defineModule
local later = ____api.later
local load = ____api.load
local setupPlugin = ____api.setupPlugin
function alwaysShown()
    return vim.tbl_get(
        Ice.plugins,
        "bufferline",
        "opts",
        "options",
        "always_show_bufferline"
    ) ~= false
end
local function close(buffer)
    buffers().close(buffer)
    return nil
end
local function isNeeded()
    return #vim.fn.getbufinfo({buflisted = 1}) > 1
end
local PLAIN = {
    show_buffer_icons = false,
    buffer_close_icon = "×",
    close_icon = "×",
    left_trunc_marker = "<",
    right_trunc_marker = ">"
}
____exports.default = defineModule({
    description = "A tab for each open buffer, once there are two",
    plugins = {bufferline = {[1] = "akinsho/bufferline.nvim", cmd = {"BufferLinePick", "BufferLineCycleNext", "BufferLineCyclePrev"}, opts = {options = {always_show_bufferline = false, close_command = close, right_mouse_command = close, offsets = {{filetype = "NvimTree", text = "Files", separator = true}}}}, keys = {{[1] = "<leader>bh", [2] = "<Cmd>BufferLineCyclePrev<CR>", desc = "Buffer to the left", within = "main"}, {[1] = "<leader>bl", [2] = "<Cmd>BufferLineCycleNext<CR>", desc = "Buffer to the right", within = "main"}, {[1] = "<leader>bp", [2] = "<Cmd>BufferLinePick<CR>", desc = "Pick a buffer", within = "main"}}}},
    configs = {bufferline = function(_, opts) return setupPlugin(
        "bufferline",
        vim.tbl_deep_extend("force", Ice.icons and ({}) or ({options = PLAIN}), opts)
    ) end},
    autocmds = {
        {
            [1] = "VimEnter",
            [3] = function() return (isNeeded() or alwaysShown()) and load("bufferline", "several buffers") end
        },
        {
            [1] = "BufAdd",
            [3] = function() return later(
                "bufferline",
                function() return isNeeded() and load("bufferline", "several buffers") end
            ) end
        },
        {
            [1] = "User",
            [2] = "FloePluginsAdded",
            [3] = function() return isNeeded() and load("bufferline", "several buffers") end
        }
    }
})
return ____exports
