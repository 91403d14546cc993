-- Generated from modules/features/buffer_tabs/index.ts. Do not edit.
local ____exports = {}
local alwaysShown
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local isLoaded = ____api.isLoaded
local later = ____api.later
local load = ____api.load
local patch = ____api.patch
local plugin = ____api.plugin
local role = ____api.role
local row = ____api.row
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local windows = ____api.windows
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
    windows.closeBuffer(buffer)
    return nil
end
local function isNeeded()
    return not isLoaded("bufferline") and #vim.fn.getbufinfo({buflisted = 1}) > 1
end
--- Not while the click is handled, since the tabs would not be drawn again.
local function show(buffer)
    return vim.schedule(function()
        windows.enterForFile()
        return vim.cmd("buffer " .. tostring(buffer))
    end)
end
--- Before a name that two buffers share, bufferline puts their folders into 'tabline' as they are, where `%{...}` runs.
-- A file in such a folder gets a name that no other can have.
local function apart(own)
    return function(buffer)
        local name = own and own(buffer) or buffer.name
        return (string.find(buffer.path, "%%.*[{@].*[/\\]")) == nil and name or (name .. " /") .. tostring(buffer.bufnr)
    end
end
local function askBeforeClosing()
    patch(
        "bufferline: action",
        use("bufferline.groups"),
        "action",
        function(act) return function(group, action)
            local agreed = true
            if action == "close" then
                act(
                    group,
                    function(____bindingPattern0)
                        local id
                        id = ____bindingPattern0.id
                        agreed = agreed and windows.mayClose(id)
                        return agreed
                    end
                )
            end
            if agreed then
                act(group, action)
            end
        end end
    )
end
--- An offset that names no filetype is the file tree's.
local function makeRoomForTree()
    local tree = role("tree")
    local ____use_result_2 = use("bufferline.config")
    local options = ____use_result_2.options
    if tree and tree.panel then
        for ____, offset in ipairs(options and options.offsets or ({})) do
            if offset.filetype == nil then
                offset.filetype = tree.filetype
            end
        end
    end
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
    role = "tabs",
    provider = "bufferline",
    rivals = "barbar.nvim mini.tabline mini.nvim:tabline nvim-cokeline tabby.nvim tabline.nvim vim-buftabline",
    replaced = function()
        local ____temp_7
        if vim.o.tabline == "" then
            ____temp_7 = nil
        else
            ____temp_7 = "your own 'tabline'"
        end
        return ____temp_7
    end,
    plugins = {bufferline = plugin(
        "akinsho/bufferline.nvim",
        {
            reads = {},
            evidence = "lua/: it starts no program. duplicates.lua leaves a folder's name unescaped, which `apart` avoids.",
            cmd = {"BufferLinePick", "BufferLineCycleNext", "BufferLineCyclePrev"},
            opts = {options = {
                always_show_bufferline = false,
                left_mouse_command = show,
                close_command = close,
                right_mouse_command = close,
                offsets = {{text = "Files", separator = true}}
            }},
            keys = {
                row({"<leader>bh", "<Cmd>BufferLineCyclePrev<CR>"}, {desc = "Buffer to the left", within = "main"}),
                row({"<leader>bl", "<Cmd>BufferLineCycleNext<CR>"}, {desc = "Buffer to the right", within = "main"}),
                row({"<leader>bp", "<Cmd>BufferLinePick<CR>"}, {desc = "Pick a buffer", within = "main"})
            }
        }
    )},
    configs = {bufferline = function(_, opts)
        local options = {name_formatter = apart(vim.tbl_get(opts, "options", "name_formatter"))}
        setupPlugin(
            "bufferline",
            vim.tbl_deep_extend("force", Ice.icons and ({}) or ({options = PLAIN}), opts, {options = options})
        )
    end},
    actions = {
        unsaved = {plugins = "bufferline", action = askBeforeClosing},
        many = {
            plugins = "bufferline",
            action = function() return require("floe.modules.features.buffer_tabs.drawing").drawLess() end
        },
        tree = {plugins = "bufferline", action = makeRoomForTree}
    },
    autocmds = {
        autocmd(
            "VimEnter",
            function() return (isNeeded() or alwaysShown()) and load("bufferline", "several buffers") end
        ),
        autocmd(
            "BufAdd",
            function() return later(
                "bufferline",
                function() return isNeeded() and load("bufferline", "several buffers") end
            ) end
        ),
        autocmd(
            "User",
            function() return isNeeded() and load("bufferline", "several buffers") end,
            {pattern = "FloePluginsAdded"}
        )
    }
})
return ____exports
