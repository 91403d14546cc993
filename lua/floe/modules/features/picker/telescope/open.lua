-- Generated from modules/features/picker/telescope/open.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local load = ____api.load
local ripgrepStandIn = ____api.ripgrepStandIn
local ____git = require("floe.modules.features.picker.common.git")
local showCommit = ____git.showCommit
local stage = ____git.stage
local ____programs = require("floe.modules.features.picker.common.programs")
local grepCommand = ____programs.grepCommand
local pathspec = ____programs.pathspec
local ____lists = require("floe.modules.features.picker.telescope.lists")
local select = ____lists.select
local showPlaces = ____lists.showPlaces
local showTabs = ____lists.showTabs
local ____parts = require("floe.modules.features.picker.telescope.parts")
local actions = ____parts.actions
local builtin = ____parts.builtin
local current = ____parts.current
local onChoice = ____parts.onChoice
local NAMES = {
    files = "find_files",
    grep = "live_grep",
    buffers = "buffers",
    help = "help_tags",
    recent = "oldfiles",
    word = "grep_string",
    keys = "keymaps",
    diagnostics = "diagnostics",
    buffer_diagnostics = "diagnostics",
    symbols = "lsp_document_symbols",
    parsed_symbols = "treesitter",
    workspace_symbols = "lsp_dynamic_workspace_symbols",
    resume = "resume",
    marks = "marks",
    command_history = "command_history",
    search_history = "search_history",
    commands = "commands",
    quickfix = "quickfix",
    location_list = "loclist",
    registers = "registers",
    jumps = "jumplist",
    lines = "current_buffer_fuzzy_find",
    autocommands = "autocommands",
    highlights = "highlights",
    man_pages = "man_pages",
    options = "vim_options",
    colorschemes = "colorscheme",
    git_files = "git_files",
    git_status = "git_status",
    git_commits = "git_commits",
    git_file_history = "git_bcommits",
    git_branches = "git_branches",
    git_stash = "git_stash"
}
local function searching(____bindingPattern0)
    local glob
    local ignored
    ignored = ____bindingPattern0.ignored
    glob = ____bindingPattern0.glob
    local own = {vimgrep_arguments = ignored and grepCommand(true) or nil}
    if glob ~= nil and ripgrepStandIn() then
        own.search_dirs = {pathspec(glob)}
    elseif glob ~= nil then
        own.additional_args = {"--glob=" .. glob}
    end
    return own
end
local function showing(cwd, file)
    local function attach(prompt, map)
        return onChoice(
            prompt,
            map,
            function(entry) return entry and vim.schedule(function() return showCommit(
                cwd,
                tostring(entry.value),
                file
            ) end) end
        )
    end
    return {attach_mappings = attach}
end
local function staging(cwd)
    local function toggle()
        local entry = current().get_selected_entry()
        if entry then
            stage(
                cwd,
                tostring(entry.value),
                string.sub(entry.status or "", 2) == " "
            )
        end
    end
    return {attach_mappings = function()
        actions().git_staging_toggle:replace(toggle)
        return true
    end}
end
local function particulars(source, options)
    local ____options_0 = options
    local cwd = ____options_0.cwd
    local text = ____options_0.text
    local ignored = ____options_0.ignored
    if source == "files" then
        return {no_ignore = ignored}
    end
    if source == "grep" then
        return searching(options)
    end
    if source == "word" then
        return __TS__ObjectAssign(
            {},
            searching(options),
            {search = text}
        )
    end
    if source == "recent" then
        local ____temp_1
        if cwd == nil then
            ____temp_1 = nil
        else
            ____temp_1 = true
        end
        return {only_cwd = ____temp_1}
    end
    if source == "buffer_diagnostics" then
        return {bufnr = 0}
    end
    if source == "colorschemes" then
        return {enable_preview = true}
    end
    if source == "git_status" then
        return staging(cwd)
    end
    if source == "git_commits" then
        return showing(cwd)
    end
    return source == "git_file_history" and showing(
        cwd,
        vim.api.nvim_buf_get_name(0)
    ) or ({})
end
local WIDENED = {files = "Find Files, with ignored ones", grep = "Live Grep, with ignored files"}
local function open(source, options)
    local ____options_2 = options
    local cwd = ____options_2.cwd
    local text = ____options_2.text
    local ignored = ____options_2.ignored
    local title = ____options_2.title
    if title == nil then
        local ____ignored_3
        if ignored then
            ____ignored_3 = WIDENED[source]
        else
            ____ignored_3 = nil
        end
        title = ____ignored_3
    end
    local ____cwd_5 = cwd
    local ____title_6 = title
    local ____temp_4
    if source == "word" then
        ____temp_4 = nil
    else
        ____temp_4 = text
    end
    local shared = {cwd = ____cwd_5, prompt_title = ____title_6, default_text = ____temp_4}
    if NAMES[source] == nil then
        return false
    end
    builtin(
        NAMES[source],
        __TS__ObjectAssign(
            {},
            shared,
            particulars(source, options)
        )
    )
    return true
end
--- A picker's key, which opens it again with the ignored files, and the same query.
function ____exports.withIgnored(source)
    return function(prompt)
        local ____temp_7 = {
            current().get_current_line(),
            current().get_current_picker(prompt)
        }
        local text = ____temp_7[1]
        local cwd = ____temp_7[2].cwd
        actions().close(prompt)
        vim.schedule(function() return open(source, {cwd = cwd, text = text, ignored = true}) end)
    end
end
____exports.backend = {
    load = function() return load("telescope", "a list") end,
    open = open,
    showPlaces = showPlaces,
    showTabs = showTabs,
    select = select
}
return ____exports
