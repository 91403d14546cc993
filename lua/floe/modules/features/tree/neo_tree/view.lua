-- Generated from modules/features/tree/neo_tree/view.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local patch = ____api.patch
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local windows = ____api.windows
local ____layout = require("floe.modules.features.tree.layout")
local filetypeOf = ____layout.filetypeOf
local keepCompany = ____layout.keepCompany
local function execute(args)
    return use("neo-tree.command").execute(args)
end
local function stateIn(window)
    return use("neo-tree.sources.manager").get_state_for_window(window)
end
--- As Floe's other trees behave.
local HABITS = {
    log_level = "warn",
    use_popups_for_input = false,
    window = {width = 32, mappings = {["<space>"] = "none"}},
    filesystem = {hijack_netrw_behavior = "disabled", cwd_target = {sidebar = "none", current = "none"}, follow_current_file = {enabled = true}, filtered_items = {hide_dotfiles = false, never_show = {".git"}}},
    buffers = {bind_to_cwd = false}
}
local PLAIN = {source_selector = {sources = {{source = "filesystem", display_name = " Files "}, {source = "buffers", display_name = " Buffers "}, {source = "git_status", display_name = " Git "}}}, default_component_configs = {indent = {expander_collapsed = "▸", expander_expanded = "▾"}, icon = {
    folder_closed = "▸",
    folder_open = "▾",
    folder_empty = "▸",
    folder_empty_open = "▾",
    selected = "*",
    default = " "
}, git_status = {symbols = {
    modified = "M",
    renamed = "R",
    untracked = "?",
    ignored = "!",
    unstaged = "✗",
    staged = "✓",
    conflict = "U"
}}}}
local function isTheirs()
    local ____opt_0 = plan().allPlugins["tree-neo-tree"]
    return (____opt_0 and ____opt_0.theirs) == true
end
function ____exports.setup(opts)
    setupPlugin(
        "neo-tree",
        vim.tbl_deep_extend(
            "force",
            isTheirs() and ({}) or HABITS,
            Ice.icons and ({}) or PLAIN,
            opts
        )
    )
end
--- The user's own has `close_if_last_window` and `open_files_do_not_replace_types` for this.
function ____exports.keepInPlace()
    if isTheirs() then
        return
    end
    patch(
        "neo-tree: get_appropriate_window",
        "neo-tree.utils",
        "get_appropriate_window",
        function() return function() return windows.forFile() end end
    )
    local function sideOf(window)
        local ____temp_4
        if filetypeOf(window) == "neo-tree" then
            local ____opt_2 = stateIn(window)
            ____temp_4 = ____opt_2 and ____opt_2.current_position
        else
            ____temp_4 = nil
        end
        return ____temp_4
    end
    keepCompany(
        "neo-tree",
        {
            isIn = function(window) return sideOf(window) == "left" or sideOf(window) == "right" end,
            isOnRight = function() return sideOf(vim.api.nvim_get_current_win()) == "right" end,
            resize = function(window)
                local ____vim_api_nvim_win_set_width_9 = vim.api.nvim_win_set_width
                local ____window_8 = window
                local ____tonumber_7 = tonumber
                local ____opt_5 = stateIn(window)
                return ____vim_api_nvim_win_set_width_9(
                    ____window_8,
                    ____tonumber_7(____opt_5 and ____opt_5.window.width) or 32
                )
            end
        }
    )
end
local OPENING = {horizontal = "open_split", vertical = "open_vsplit", tab = "open_tabnew"}
____exports.view = {
    open = function(folder) return execute({
        action = "focus",
        dir = folder or vim.fn.getcwd()
    }) end,
    close = function()
        local shown = __TS__ArraySome(
            vim.api.nvim_tabpage_list_wins(0),
            function(____, window) return filetypeOf(window) == "neo-tree" end
        )
        if shown then
            execute({action = "close"})
        end
        return shown
    end,
    takesFolder = function() return use("neo-tree.setup.netrw").hijack() end,
    entry = function()
        local state = stateIn(vim.api.nvim_get_current_win())
        local ____opt_12 = state and state.tree
        local ____opt_10 = ____opt_12 and ____opt_12:get_node()
        local path = ____opt_10 and ____opt_10.path
        if not state or path == nil then
            return nil
        end
        local function run(command)
            state.config = {}
            local ____opt_16 = state.commands[command]
            if ____opt_16 ~= nil then
                ____opt_16(state)
            end
        end
        return {
            path = path,
            isRoot = path == state.path,
            open = function(where) return run(OPENING[where]) end,
            create = function() return run("add") end,
            rename = function() return run("rename") end,
            remove = function() return run("delete") end
        }
    end
}
return ____exports
