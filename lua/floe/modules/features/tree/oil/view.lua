-- Generated from modules/features/tree/oil/view.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____api = require("floe.api")
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local use = ____api.use
local windows = ____api.windows
local ____layout = require("floe.modules.features.tree.layout")
local filetypeOf = ____layout.filetypeOf
local function oil()
    return use("oil")
end
--- As Floe's other trees behave. netrw keeps :Explore and remote files.
local HABITS = {
    default_file_explorer = false,
    silence_scp_warning = true,
    view_options = {
        show_hidden = true,
        is_always_hidden = function(name) return name == ".git" end
    }
}
function ____exports.setup(opts)
    local ____opt_0 = plan().allPlugins["tree-oil"]
    local habits = ____opt_0 and ____opt_0.theirs and ({}) or HABITS
    setupPlugin(
        "oil",
        vim.tbl_deep_extend("force", habits, Ice.icons and ({}) or ({columns = {}}), opts)
    )
end
--- Asks for a name, and has oil carry out the lines that are made of it, in the place of those from `first` to `last`.
local function edit(question, first, last, lineFor)
    local buffer = vim.api.nvim_get_current_buf()
    vim.ui.input(
        question,
        function(name)
            if name == nil or name == "" then
                return
            end
            vim.api.nvim_buf_set_lines(
                buffer,
                first,
                last,
                true,
                {lineFor(name)}
            )
            oil().save()
        end
    )
end
____exports.view = {
    open = function(folder)
        windows.enterForFile()
        oil().open(folder)
    end,
    close = function()
        local window = __TS__ArrayFind(
            {
                vim.api.nvim_get_current_win(),
                unpack(vim.api.nvim_tabpage_list_wins(0))
            },
            function(____, each) return filetypeOf(each) == "oil" end
        )
        if window == nil then
            return false
        end
        vim.api.nvim_set_current_win(window)
        local original = vim.w.oil_original_buffer
        if vim.bo.modified and not (original ~= nil and vim.api.nvim_buf_is_valid(original)) then
            vim.cmd("hide enew")
        else
            oil().close()
        end
        return true
    end,
    entry = function()
        local folder, entry = oil().get_current_dir(), oil().get_cursor_entry()
        if folder == nil then
            return nil
        end
        local ____temp_6
        if (entry and entry.name) == ".." then
            ____temp_6 = nil
        else
            ____temp_6 = entry and entry.name
        end
        local name = ____temp_6
        local row, line = vim.fn.line("."), vim.api.nvim_get_current_line()
        local around = "^(.- )" .. vim.pesc(entry and entry.parsed_name or "")
        local function renamed(to)
            return (string.gsub(
                line,
                around,
                function(before) return before .. to end,
                1
            ))
        end
        return {
            path = vim.fs.normalize(folder .. (name or ""), {expand_env = false}),
            isRoot = name == nil,
            open = function(where) return oil().select({[where] = true}) end,
            create = function() return edit(
                {prompt = "Create: "},
                row,
                row,
                function(text) return text end
            ) end,
            rename = function() return edit({prompt = "Rename to: ", default = name}, row - 1, row, renamed) end,
            remove = function()
                vim.api.nvim_del_current_line()
                return oil().save()
            end
        }
    end
}
return ____exports
