-- Generated from modules/features/picker/fzf_lua/open.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayJoin = ____lualib.__TS__ArrayJoin
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local ____exports = {}
local showPlaces, titled, oneLine
local ____api = require("floe.api")
local load = ____api.load
local noticeOnce = ____api.noticeOnce
local places = ____api.places
local ripgrepStandIn = ____api.ripgrepStandIn
local ____programs = require("floe.modules.features.picker.common.programs")
local grepCommand = ____programs.grepCommand
local lacksLister = ____programs.lacksLister
local listCommand = ____programs.listCommand
local pathspec = ____programs.pathspec
local ____symbols = require("floe.modules.features.picker.common.symbols")
local definitions = ____symbols.definitions
local ____defaults = require("floe.modules.features.picker.fzf_lua.defaults")
local setDefault = ____defaults.setDefault
local ____parts = require("floe.modules.features.picker.fzf_lua.parts")
local fzf = ____parts.fzf
local ____program = require("floe.modules.features.picker.fzf_lua.program")
local COST = ____program.COST
local program = ____program.program
function showPlaces(title, given)
    local function row(____bindingPattern0)
        local text
        local col
        local lnum
        local filename
        filename = ____bindingPattern0.filename
        lnum = ____bindingPattern0.lnum
        col = ____bindingPattern0.col
        text = ____bindingPattern0.text
        return oneLine((((((vim.fn.fnamemodify(filename, ":.") .. ":") .. tostring(lnum)) .. ":") .. tostring(col)) .. ": ") .. vim.trim(text))
    end
    local rows = __TS__ArrayMap(
        given,
        function(____, place) return row(place) end
    )
    local function enter(selected, options)
        local place = given[__TS__ArrayIndexOf(rows, selected[1] or "") + 1]
        if #selected > 1 then
            return fzf().actions.file_sel_to_qf(selected, options)
        end
        if place then
            places.visit(place)
        end
    end
    local actions = __TS__ObjectAssign(
        {},
        fzf().config.globals.actions.files,
        {enter = enter}
    )
    fzf().fzf_exec(
        rows,
        {
            winopts = titled(title),
            previewer = "builtin",
            fzf_opts = {["--multi"] = true},
            actions = actions
        }
    )
    return true
end
local NAMES = {
    files = "files",
    grep = "live_grep",
    buffers = "buffers",
    help = "helptags",
    recent = "oldfiles",
    word = "grep",
    keys = "keymaps",
    diagnostics = "diagnostics_workspace",
    buffer_diagnostics = "diagnostics_document",
    symbols = "lsp_document_symbols",
    workspace_symbols = "lsp_live_workspace_symbols",
    resume = "resume",
    marks = "marks",
    command_history = "command_history",
    search_history = "search_history",
    commands = "commands",
    quickfix = "quickfix",
    location_list = "loclist",
    registers = "registers",
    jumps = "jumps",
    lines = "blines",
    autocommands = "autocmds",
    highlights = "highlights",
    man_pages = "manpages",
    options = "nvim_options",
    colorschemes = "colorschemes",
    git_files = "git_files",
    git_status = "git_status",
    git_commits = "git_commits",
    git_file_history = "git_bcommits",
    git_branches = "git_branches",
    git_stash = "git_stash"
}
--- Sends the marked entries, or else all that match. An old fzf cannot tell whether any is marked.
local function bindQuickfix(version)
    if version == nil then
        version = "0.0"
    end
    if fzf().config.globals.keymap.fzf["ctrl-q"] ~= nil then
        return
    end
    local prefix = vim.version.lt(version, "0.46") and "select-all" or "transform([ \"$FZF_SELECT_COUNT\" != 0 ] || echo select-all)"
    setDefault(
        "actions.files.ctrl-q",
        {
            fn = fzf().actions.file_sel_to_qf,
            prefix = prefix
        }
    )
end
local function prepare()
    if not load("picker-fzf-lua", "a list") then
        return false
    end
    local ____program_result_0 = program()
    local version = ____program_result_0.version
    local fault = ____program_result_0.fault
    if fault ~= nil then
        noticeOnce("picker: fzf", ((fault .. ", so ") .. COST) .. "; see :Floe doctor", "warn")
    else
        bindQuickfix(version)
    end
    return fault == nil
end
--- Its first word stays bare, as the plugin goes by it.
local function shellLine(____bindingPattern0)
    local args
    local name
    name = ____bindingPattern0[1]
    args = __TS__ArraySlice(____bindingPattern0, 1)
    return __TS__ArrayJoin(
        {
            name,
            unpack(__TS__ArrayMap(
                args,
                function(____, word) return fzf().libuv.shellescape(word) end
            ))
        },
        " "
    )
end
local function searching(____bindingPattern0, live)
    local glob
    local ignored
    local text
    text = ____bindingPattern0.text
    ignored = ____bindingPattern0.ignored
    glob = ____bindingPattern0.glob
    local own = {search = text, no_esc = live}
    if ripgrepStandIn() then
        local ____temp_1
        if glob == nil then
            ____temp_1 = nil
        else
            ____temp_1 = "-- " .. fzf().libuv.shellescape(pathspec(glob))
        end
        local filespec = ____temp_1
        return __TS__ObjectAssign(
            {},
            own,
            {
                cmd = shellLine(grepCommand(ignored)) .. " -e",
                filespec = filespec,
                hidden = false,
                no_ignore = false
            }
        )
    end
    if glob ~= nil then
        local usual = vim.tbl_get(
            fzf().config.globals,
            "grep",
            "rg_opts"
        )
        own.rg_opts = (("--glob " .. fzf().libuv.shellescape(glob)) .. " ") .. tostring(usual)
    end
    return __TS__ObjectAssign({}, own, {no_ignore = ignored})
end
local function particulars(source, options)
    local ____options_2 = options
    local cwd = ____options_2.cwd
    local text = ____options_2.text
    local ignored = ____options_2.ignored
    if source == "grep" or source == "word" then
        return searching(options, source == "grep")
    end
    local own = {query = text}
    if source == "recent" then
        local ____temp_3
        if cwd == nil then
            ____temp_3 = nil
        else
            ____temp_3 = true
        end
        local ____temp_4 = {true, ____temp_3}
        own.include_current_session = ____temp_4[1]
        own.cwd_only = ____temp_4[2]
    end
    if source == "registers" and vim.fn.has("clipboard") == 0 then
        own.filter = "[^*+]"
    end
    if source == "files" then
        own.no_ignore = ignored
    end
    if source == "files" and lacksLister() and vim.tbl_get(
        fzf().config.globals,
        "files",
        "cmd"
    ) == nil then
        own.raw_cmd = shellLine(listCommand({cwd = cwd, no_ignore = ignored}))
    end
    return own
end
titled = function(title)
    local ____temp_5
    if title == nil then
        ____temp_5 = nil
    else
        ____temp_5 = {title = (" " .. title) .. " "}
    end
    return ____temp_5
end
local function open(source, options)
    if source == "parsed_symbols" then
        return showPlaces(
            "Symbols",
            definitions()
        )
    end
    local show = fzf()[NAMES[source] or ""]
    if show ~= nil then
        show(__TS__ObjectAssign(
            {
                cwd = options.cwd,
                winopts = titled(options.title)
            },
            particulars(source, options)
        ))
    end
    return show ~= nil
end
oneLine = function(text) return (string.gsub(text, "%c", " ")) end
local function showTabs(names, first, rowsOf)
    local index = first
    local lists = {}
    lists[index + 1] = rowsOf(index)
    local function contents(add)
        add("0\t" .. table.concat(
            __TS__ArrayMap(
                names,
                function(____, name, tab) return tab == index and ("[" .. name) .. "]" or name end
            ),
            "  "
        ))
        for number, ____temp_8 in ipairs(lists[index + 1] or ({})) do
            local label
            label = ____temp_8.label
            add((tostring(number) .. "\t") .. label)
        end
        add()
    end
    local function turn(step)
        local function fn()
            index = (index + step + #names) % #names
            local ____lists_9, ____temp_10 = lists, index + 1
            if ____lists_9[____temp_10] == nil then
                ____lists_9[____temp_10] = rowsOf(index)
            end
        end
        return {fn = fn, reload = true, field_index = "{q}"}
    end
    local function enter(____bindingPattern0)
        local line
        line = ____bindingPattern0[1]
        if line == nil then
            line = ""
        end
        local ____opt_11 = lists[index + 1]
        local row = ____opt_11 and ____opt_11[tonumber((string.match(line, "^%d+"))) or 0]
        if row then
            vim.schedule(row.choose)
        end
    end
    fzf().fzf_exec(
        contents,
        {
            fzf_opts = {["--delimiter"] = "\t", ["--with-nth"] = "2..", ["--header-lines"] = 1, ["--no-multi"] = true},
            actions = {
                enter = enter,
                tab = turn(1),
                btab = turn(-1)
            },
            no_hide = true
        }
    )
    return true
end
--- Its own never answers if it is left with Escape, which only hides it.
local function select(items, question, done)
    local ____temp_13 = question or ({})
    local prompt = ____temp_13.prompt
    if prompt == nil then
        prompt = "Select"
    end
    local format = ____temp_13.format_item
    if format == nil then
        format = tostring
    end
    local lines = __TS__ArrayMap(
        items,
        function(____, item, index) return oneLine((tostring(index + 1) .. "  ") .. format(item)) end
    )
    local index
    local function enter(____bindingPattern0)
        local line
        line = ____bindingPattern0[1]
        if line == nil then
            line = ""
        end
        index = tonumber((string.match(line, "^%d+")))
        return index
    end
    local function answer()
        local ____done_15 = done
        local ____temp_14
        if index == nil then
            ____temp_14 = nil
        else
            ____temp_14 = items[index]
        end
        return ____done_15(____temp_14, index)
    end
    local size = {
        height = math.min(#lines + 4, 20),
        width = 0.6
    }
    fzf().fzf_exec(
        lines,
        {
            winopts = __TS__ObjectAssign(
                {},
                titled(oneLine(prompt)),
                size,
                {on_close = function() return vim.schedule(answer) end}
            ),
            fzf_opts = {["--no-multi"] = true},
            actions = {enter = enter},
            no_hide = true,
            no_resume = true
        }
    )
    return true
end
____exports.backend = {
    load = prepare,
    open = open,
    showPlaces = showPlaces,
    showTabs = showTabs,
    select = select
}
return ____exports
