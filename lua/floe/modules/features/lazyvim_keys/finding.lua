-- Generated from modules/features/lazyvim_keys/finding.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local isLoaded = ____api.isLoaded
local mayDownload = ____api.mayDownload
local notice = ____api.notice
local places = ____api.places
local role = ____api.role
local tasks = ____api.tasks
local use = ____api.use
local ____rows = require("floe.modules.features.lazyvim_keys.rows")
local calls = ____rows.calls
local command = ____rows.command
local group = ____rows.group
local root = ____rows.root
local snacks = ____rows.snacks
local function here()
    return vim.fn.getcwd()
end
local function pick(lhs, list, name, folder)
    local function open()
        local ____opt_0 = role("picker")
        return ____opt_0 and ____opt_0.open(
            list,
            {cwd = folder and folder()}
        )
    end
    return bind("<leader>" .. lhs, open, name, {needs = "role:picker", mode = list == "word" and ({"n", "x"}) or "n"})
end
local function own(lhs, call, name)
    return snacks("<leader>" .. lhs, "picker." .. call, name)
end
local function pickIcon()
    if mayDownload() then
        use("snacks").picker.icons()
    else
        notice("snacks downloads its icons, which it may not do offline or with a mirror")
    end
end
local function pickers()
    local ____array_4 = __TS__SparseArrayNew(
        group("<leader>f", "file/find"),
        group("<leader>s", "search"),
        unpack(__TS__ArrayMap(
            {"<Space>", "ff"},
            function(____, lhs) return pick(lhs, "files", "Files of the project", root) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(__TS__ArrayMap(
            {"/", "sg"},
            function(____, lhs) return pick(lhs, "grep", "Grep the project", root) end
        ))
    )
    __TS__SparseArrayPush(
        ____array_4,
        unpack(__TS__ArrayMap(
            {":", "sc"},
            function(____, lhs) return pick(lhs, "command_history", "Command history") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_4,
        pick(",", "buffers", "Buffers"),
        pick("fB", "buffers", "Buffers"),
        own("fB", "buffers({ hidden = true, nofile = true })", "All buffers"),
        pick("fF", "files", "Files of the working directory"),
        pick("fg", "git_files", "Files that git knows", root),
        pick("fR", "recent", "Recent files of the working directory", here),
        pick("gs", "git_status", "Git status", root),
        pick("gS", "git_stash", "Git stashes", root),
        pick("gl", "git_commits", "Git log", root),
        pick("gL", "git_commits", "Git log of the working directory"),
        pick("gf", "git_file_history", "History of this file"),
        own("gb", "git_log_line()", "History of this line"),
        own("gd", "git_diff()", "Git diff, by hunks"),
        pick("s\"", "registers", "Registers"),
        pick("s/", "search_history", "Search history"),
        pick("sa", "autocommands", "Autocmds"),
        pick("sb", "lines", "Lines of this buffer"),
        own("sB", "grep_buffers()", "Grep the open buffers"),
        pick("sC", "commands", "Commands"),
        pick("sd", "diagnostics", "Diagnostics"),
        pick("sD", "buffer_diagnostics", "Diagnostics of this buffer"),
        pick("sG", "grep", "Grep the working directory"),
        pick("sh", "help", "Help"),
        pick("sH", "highlights", "Highlight groups"),
        pick("sj", "jumps", "Jumps"),
        pick("sk", "keys", "Keymaps"),
        pick("sl", "location_list", "Location list"),
        pick("sm", "marks", "Marks"),
        pick("sM", "man_pages", "Manual pages"),
        pick("so", "options", "Options"),
        pick("sq", "quickfix", "Quickfix list"),
        pick("sR", "resume", "Resume the last search"),
        pick("ss", "symbols", "Symbols"),
        pick("sS", "workspace_symbols", "Symbols of the workspace"),
        bind("<leader>si", pickIcon, "Icons", {needs = "snacks.nvim"}),
        own("su", "undo()", "Undotree"),
        pick("sw", "word", "This word or selection, in the project", root),
        pick("sW", "word", "This word or selection, in the working directory")
    )
    return {__TS__SparseArraySpread(____array_4)}
end
local function trees()
    local function tree(lhs, folder, name)
        return bind(
            "<leader>" .. lhs,
            function()
                local ____opt_5 = role("tree")
                return ____opt_5 and ____opt_5.toggle(folder())
            end,
            name,
            {needs = "role:tree"}
        )
    end
    local ____array_7 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        {"e", "fe"},
        function(____, lhs) return tree(lhs, root, "File explorer of the project") end
    )))
    __TS__SparseArrayPush(
        ____array_7,
        unpack(__TS__ArrayMap(
            {"E", "fE"},
            function(____, lhs) return tree(lhs, here, "File explorer of the working directory") end
        ))
    )
    __TS__SparseArrayPush(
        ____array_7,
        command("<leader>ge", "Neotree git_status toggle", "Tree of changed files", {needs = "neo-tree.nvim"}),
        command("<leader>be", "Neotree buffers toggle", "Tree of buffers", {needs = "neo-tree.nvim"})
    )
    return {__TS__SparseArraySpread(____array_7)}
end
local function run(text)
    local ok, message = pcall(vim.cmd, text)
    if not ok then
        notice((string.gsub(
            tostring(message),
            "^.*E%d+: ",
            ""
        )))
    end
end
local function toggleList(letter)
    local ____temp_8
    if letter == "c" then
        ____temp_8 = vim.fn.getqflist({winid = 0})
    else
        ____temp_8 = vim.fn.getloclist(0, {winid = 0})
    end
    local list = ____temp_8
    run(letter .. (list.winid == 0 and "open" or "close"))
end
local function step(way)
    if isLoaded("trouble") and use("trouble").is_open() then
        use("trouble")[way]({skip_groups = true, jump = true})
    elseif way == "next" then
        tasks.nextEntry()
    else
        run(tostring(math.max(vim.v.count, 1)) .. "cprev")
    end
end
local function pickTodo()
    local function show(found)
        local ____temp_9
        if #found > 0 then
            ____temp_9 = places.show("TODO and FIX", found)
        else
            ____temp_9 = notice("no TODO comments")
        end
        return ____temp_9
    end
    use("todo-comments.search").search(show, {keywords = "TODO,FIX,FIXME", disable_not_found_warnings = true})
end
local function lists()
    local function trouble(lhs, text, name, needs)
        if needs == nil then
            needs = {"trouble"}
        end
        return command("<leader>" .. lhs, "Trouble " .. text, name, {needs = needs})
    end
    local todo = calls("todo-comments", "todo-comments")
    local both = {"trouble", "todo-comments"}
    return {
        group("<leader>x", "diagnostics/quickfix"),
        bind(
            "<leader>xq",
            function() return toggleList("c") end,
            "Quickfix window"
        ),
        bind(
            "<leader>xl",
            function() return toggleList("l") end,
            "Location window"
        ),
        bind(
            "]q",
            function() return step("next") end,
            "Next item of the list"
        ),
        bind(
            "[q",
            function() return step("prev") end,
            "Previous item of the list"
        ),
        trouble("xQ", "qflist toggle", "Quickfix list"),
        trouble("xL", "loclist toggle", "Location list"),
        trouble("cs", "symbols toggle", "Symbols"),
        command("<leader>cs", "AerialToggle", "Outline", {needs = "aerial", within = "main"}),
        trouble("cS", "lsp toggle win.position=right", "Definitions and references"),
        trouble("xt", "todo toggle", "TODO comments", both),
        trouble("xT", "todo toggle filter={tag={TODO,FIX,FIXME}}", "TODO and FIX only", both),
        bind("<leader>sT", pickTodo, "TODO and FIX only", {needs = {"todo-comments", "role:picker"}}),
        todo("]t", "jump_next()", "Next TODO comment"),
        todo("[t", "jump_prev()", "Previous TODO comment")
    }
end
____exports.binds = function()
    local ____array_10 = __TS__SparseArrayNew(unpack(pickers()))
    __TS__SparseArrayPush(
        ____array_10,
        unpack(trees())
    )
    __TS__SparseArrayPush(
        ____array_10,
        unpack(lists())
    )
    return {__TS__SparseArraySpread(____array_10)}
end
return ____exports
