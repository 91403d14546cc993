-- Generated from modules/features/tree/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local files = ____api.files
local notice = ____api.notice
local patch = ____api.patch
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local texts = ____api.texts
local use = ____api.use
local PLAIN = {icons = {show = {file = false, folder = false}, symlink_arrow = " -> ", glyphs = {
    symlink = "",
    bookmark = "*",
    hidden = ".",
    folder = {arrow_closed = "▸", arrow_open = "▾"},
    git = {unmerged = "U", deleted = "D"}
}}}
local function followMoves()
    local function utils()
        return use("nvim-tree.utils")
    end
    patch(
        "nvim-tree: rename_loaded_buffers",
        utils,
        "rename_loaded_buffers",
        function() return function(from, to)
            files.moveBuffers(from, to)
        end end
    )
    local ____use_result_0 = use("nvim-tree.api")
    local events = ____use_result_0.events
    local finish
    events.subscribe(
        "WillRenameNode",
        function(move)
            finish = files.prepareMove(move.old_name, move.new_name)
            return finish
        end
    )
    events.subscribe(
        "NodeRenamed",
        function()
            local changed = finish and finish() or 0
            finish = nil
            if changed > 0 then
                notice("mended " .. texts.count(changed, "file"))
            end
        end
    )
end
____exports.default = defineModule({
    description = "A file tree at the side",
    role = "tree",
    provider = "nvim-tree",
    rivals = "snacks.nvim:explorer mini.files mini.nvim:files nerdtree fern.vim chadtree vim-dirvish fyler.nvim canola.nvim",
    plugins = {["nvim-tree"] = plugin("nvim-tree/nvim-tree.lua", {cmd = {
        "NvimTreeToggle",
        "NvimTreeOpen",
        "NvimTreeFocus",
        "NvimTreeFindFile",
        "NvimTreeFindFileToggle"
    }, opts = {
        view = {width = 32},
        hijack_netrw = false,
        hijack_directories = {enable = false},
        sync_root_with_cwd = true,
        notify = {threshold = vim.log.levels.WARN},
        update_focused_file = {enable = true},
        renderer = {root_folder_label = ":t"},
        filters = {custom = {"^\\.git$"}}
    }, reads = {".gitignore"}, evidence = "git/runner.lua, git/utils.lua: unasked it starts only git, by vim.uv.spawn, and so past Floe's guard."})},
    configs = {["nvim-tree"] = function(_, opts) return setupPlugin(
        "nvim-tree",
        vim.tbl_deep_extend("force", Ice.icons and ({}) or ({renderer = PLAIN}), opts)
    ) end},
    actions = {
        moves = {
            plugins = "nvim-tree",
            action = function() return followMoves() end
        },
        unsaved = {
            plugins = "nvim-tree",
            action = function() return require("floe.modules.features.tree.removal").askAboutUnsaved() end
        },
        windows = {
            plugins = "nvim-tree",
            action = function() return require("floe.modules.features.tree.layout").keepCompany() end
        }
    },
    autocmds = {autocmd(
        "VimEnter",
        function() return vim.fn.isdirectory(vim.fn.bufname()) == 1 and require("floe.modules.features.tree.layout").openFolder() end,
        {nested = true}
    )},
    binds = {
        bind("<leader>e", "<Cmd>NvimTreeToggle<CR>", "File tree", {needs = "nvim-tree", fallback = "<Cmd>20Lexplore<CR>"}),
        bind(
            "<leader>m",
            function() return require("floe.modules.features.tree.menu").open() end,
            "Actions for this file",
            {needs = "nvim-tree", ft = "NvimTree"}
        )
    }
})
return ____exports
