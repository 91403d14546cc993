-- Generated from modules/features/picker/mini/open.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
local windows = ____api.windows
local function pick()
    return use("mini.pick")
end
local PICKERS = {
    files = {"files"},
    grep = {"grep_live"},
    word = {"grep", {method = "plain"}},
    buffers = {"buffers"},
    help = {"help"},
    resume = {"resume"},
    git_files = {"files", {tool = "git"}},
    recent = {"oldfiles"},
    keys = {"keymaps"},
    diagnostics = {"diagnostic"},
    buffer_diagnostics = {"diagnostic", {scope = "current"}},
    symbols = {"lsp", {scope = "document_symbol"}},
    parsed_symbols = {"treesitter"},
    workspace_symbols = {"lsp", {scope = "workspace_symbol"}},
    marks = {"marks"},
    command_history = {"history", {scope = ":"}},
    search_history = {"history", {scope = "/"}},
    commands = {"commands"},
    quickfix = {"list", {scope = "quickfix"}},
    location_list = {"list", {scope = "location"}},
    jumps = {"list", {scope = "jump"}},
    registers = {"registers"},
    lines = {"buf_lines", {scope = "current"}},
    highlights = {"hl_groups"},
    man_pages = {"manpages"},
    options = {"options"},
    colorschemes = {"colorschemes"},
    git_status = {"git_hunks"},
    git_commits = {"git_commits"},
    git_file_history = {"git_commits"},
    git_branches = {"git_branches"}
}
local function open(source, ____bindingPattern0)
    local title
    local glob
    local text
    local cwd
    cwd = ____bindingPattern0.cwd
    text = ____bindingPattern0.text
    glob = ____bindingPattern0.glob
    title = ____bindingPattern0.title
    local name, fixed = unpack(PICKERS[source] or ({}), 1, 2)
    if name == nil then
        name = ""
    end
    if fixed == nil then
        fixed = {}
    end
    local found, extra = pcall(function() return use("mini.extra").pickers end)
    local ____pick_result_builtin_name_1 = pick().builtin[name]
    if ____pick_result_builtin_name_1 == nil then
        local ____found_0
        if found then
            ____found_0 = extra[name]
        else
            ____found_0 = nil
        end
        ____pick_result_builtin_name_1 = ____found_0
    end
    local show = ____pick_result_builtin_name_1
    if not show then
        return false
    end
    local ____fixed_3 = fixed
    local ____temp_2
    if glob == nil then
        ____temp_2 = nil
    else
        ____temp_2 = {glob}
    end
    local own = __TS__ObjectAssign({}, ____fixed_3, {globs = ____temp_2})
    if source == "word" then
        own.pattern = text
    end
    if source == "git_file_history" then
        own.path = vim.api.nvim_buf_get_name(0)
    end
    if source == "files" or source == "grep" then
        windows.enterForFile()
    end
    show(own, {source = {cwd = cwd, name = title}})
    return true
end
local function showPlaces(name, places)
    local items = __TS__ArrayMap(
        places,
        function(____, ____bindingPattern0)
            local text
            local col
            local lnum
            local path
            path = ____bindingPattern0.filename
            lnum = ____bindingPattern0.lnum
            col = ____bindingPattern0.col
            text = ____bindingPattern0.text
            return {
                path = path,
                lnum = lnum,
                col = col,
                text = (((vim.fn.fnamemodify(path, ":.") .. ":") .. tostring(lnum)) .. "  ") .. vim.trim(text)
            }
        end
    )
    vim.schedule(function()
        windows.enterForFile()
        return pick().start({source = {name = name, items = items}})
    end)
    return true
end
____exports.backend = {
    load = function() return (pcall(pick)) end,
    open = open,
    showPlaces = showPlaces
}
return ____exports
