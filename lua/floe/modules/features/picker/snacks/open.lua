-- Generated from modules/features/picker/snacks/open.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local load = ____api.load
local ripgrepStandIn = ____api.ripgrepStandIn
local use = ____api.use
local windows = ____api.windows
local ____programs = require("floe.modules.features.picker.common.programs")
local grepCommand = ____programs.grepCommand
local lacksLister = ____programs.lacksLister
local listCommand = ____programs.listCommand
local pathspec = ____programs.pathspec
local ____parts = require("floe.modules.features.picker.snacks.parts")
local keys = ____parts.keys
local snacks = ____parts.snacks
local SOURCES = {
    files = "files",
    grep = "grep",
    buffers = "buffers",
    help = "help",
    recent = "recent",
    word = "grep_word",
    keys = "keymaps",
    diagnostics = "diagnostics",
    buffer_diagnostics = "diagnostics_buffer",
    symbols = "lsp_symbols",
    parsed_symbols = "treesitter",
    workspace_symbols = "lsp_workspace_symbols",
    marks = "marks",
    command_history = "command_history",
    search_history = "search_history",
    commands = "commands",
    quickfix = "qflist",
    location_list = "loclist",
    registers = "registers",
    jumps = "jumps",
    lines = "lines",
    autocommands = "autocmds",
    highlights = "highlights",
    man_pages = "man",
    colorschemes = "colorschemes",
    git_files = "git_files",
    git_status = "git_status",
    git_commits = "git_log",
    git_file_history = "git_log_file",
    git_branches = "git_branches",
    git_stash = "git_stash"
}
local function lines(____bindingPattern0, cwd, context, read)
    local args
    local cmd
    cmd = ____bindingPattern0[1]
    args = __TS__ArraySlice(____bindingPattern0, 1)
    local function transform(item)
        local ____cwd_0 = cwd
        item.cwd = ____cwd_0
        return read(item)
    end
    local ____use_result_1 = use("snacks.picker.source.proc")
    local proc = ____use_result_1.proc
    return proc({
        cmd = cmd,
        args = args,
        cwd = cwd,
        transform = transform,
        notify = false
    }, context)
end
local function gitFiles(____bindingPattern0, context)
    local ignored
    local cwd
    cwd = ____bindingPattern0.cwd
    if cwd == nil then
        cwd = vim.fn.getcwd()
    end
    ignored = ____bindingPattern0.ignored
    return lines(
        listCommand({cwd = cwd, no_ignore = ignored}),
        cwd,
        context,
        function(item)
            local ____item_3 = item
            local ____temp_2 = (string.gsub(item.text, "^%./", ""))
            item.text = ____temp_2
            ____item_3.file = ____temp_2
        end
    )
end
--- Its own search needs ripgrep.
local function gitGrep(____bindingPattern0, context)
    local regex
    local glob
    local ignored
    local cwd
    cwd = ____bindingPattern0.cwd
    if cwd == nil then
        cwd = vim.fn.getcwd()
    end
    ignored = ____bindingPattern0.ignored
    glob = ____bindingPattern0.glob
    regex = ____bindingPattern0.regex
    local ____context_filter_4 = context.filter
    local search = ____context_filter_4.search
    if search == "" then
        return {}
    end
    local ____array_5 = __TS__SparseArrayNew(unpack(grepCommand(ignored)))
    __TS__SparseArrayPush(
        ____array_5,
        unpack(regex == false and ({"-F"}) or ({}))
    )
    __TS__SparseArrayPush(____array_5, "-e", search, "--")
    local command = {__TS__SparseArraySpread(____array_5)}
    if glob ~= nil then
        command[#command + 1] = pathspec(glob)
    end
    return lines(
        command,
        cwd,
        context,
        function(item)
            local file, line, column, text = string.match(item.text, "^(.-):(%d+):(%d+):(.*)")
            local ____temp_6 = {
                file,
                text,
                {
                    tonumber(line) or 1,
                    (tonumber(column) or 1) - 1
                }
            }
            item.file = ____temp_6[1]
            item.line = ____temp_6[2]
            item.pos = ____temp_6[3]
            return file ~= nil
        end
    )
end
local function show(options)
    local from = vim.api.nvim_get_current_win()
    local picker = snacks().picker.pick(options)
    local ____picker_9 = picker
    if ____picker_9 then
        local ____opt_7 = picker.opts.main
        ____picker_9 = not (____opt_7 and ____opt_7.current)
    end
    if ____picker_9 then
        picker.main = windows.forFile(from)
    end
    return true
end
local function open(source, ____bindingPattern0)
    local title
    local glob
    local ignored
    local text
    local cwd
    cwd = ____bindingPattern0.cwd
    text = ____bindingPattern0.text
    ignored = ____bindingPattern0.ignored
    glob = ____bindingPattern0.glob
    title = ____bindingPattern0.title
    if source == "resume" then
        snacks().picker.resume({exclude = {"select"}})
        return true
    end
    if source == "options" then
        require("floe.modules.features.picker.common.reference").openOptions()
        return true
    end
    if SOURCES[source] == nil then
        return false
    end
    local options = {
        source = SOURCES[source],
        cwd = cwd,
        ignored = ignored,
        glob = glob,
        title = title
    }
    local searches = source == "grep" or source == "word"
    options[(searches or source == "workspace_symbols") and "search" or "pattern"] = text
    if searches and ripgrepStandIn() then
        options.finder = gitGrep
    end
    if source == "files" and lacksLister() then
        options.finder = gitFiles
    end
    if source == "recent" and cwd ~= nil then
        options.filter = {cwd = cwd}
    end
    return show(options)
end
local function showPlaces(title, places)
    local items = __TS__ArrayMap(
        places,
        function(____, ____bindingPattern0)
            local line
            local col
            local lnum
            local file
            file = ____bindingPattern0.filename
            lnum = ____bindingPattern0.lnum
            col = ____bindingPattern0.col
            line = ____bindingPattern0.text
            return {
                file = file,
                line = line,
                pos = {
                    lnum,
                    math.max(col - 1, 0)
                },
                text = (vim.fn.fnamemodify(file, ":.") .. " ") .. line
            }
        end
    )
    return show({title = title, items = items, format = "file", jump = {tagstack = true}})
end
local function showTabs(names, first, rowsOf)
    local index = first
    local lists = {}
    local function title()
        return table.concat(
            __TS__ArrayMap(
                names,
                function(____, name, tab) return tab == index and ("[" .. name) .. "]" or name end
            ),
            "  "
        )
    end
    local function turn(step)
        return function(picker)
            index = (index + step + #names) % #names
            picker.title = title()
            picker:find()
        end
    end
    local function confirm(picker, item)
        picker:norm(function()
            picker:close()
            if item and item.choose then
                vim.schedule(item.choose)
            end
        end)
    end
    return show({
        title = title(),
        finder = function()
            local ____lists_12, ____temp_13 = lists, index + 1
            if ____lists_12[____temp_13] == nil then
                ____lists_12[____temp_13] = rowsOf(index)
            end
            return __TS__ArrayMap(
                lists[index + 1],
                function(____, ____bindingPattern0)
                    local choose
                    local label
                    label = ____bindingPattern0.label
                    choose = ____bindingPattern0.choose
                    return {text = label, choose = choose}
                end
            )
        end,
        format = "text",
        layout = {preset = "select"},
        main = {current = true},
        show_empty = true,
        confirm = confirm,
        actions = {
            next_tab = turn(1),
            previous_tab = turn(-1)
        },
        win = keys({["<Tab>"] = "next_tab", ["<S-Tab>"] = "previous_tab"})
    })
end
____exports.backend = {
    load = function() return load("picker-snacks", "a list") end,
    open = open,
    showPlaces = showPlaces,
    showTabs = showTabs,
    select = function(items, question, done)
        snacks().picker.select(items, question, done)
        return true
    end
}
return ____exports
