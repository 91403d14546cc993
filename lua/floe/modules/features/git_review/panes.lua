-- Generated from modules/features/git_review/panes.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local isBig = ____api.isBig
local isPrivate = ____api.isPrivate
local windows = ____api.windows
local LOOK = {
    winbar = "",
    foldcolumn = "0",
    signcolumn = "no",
    relativenumber = false,
    statuscolumn = ""
}
____exports.within = function(window, command)
    vim.api.nvim_win_call(
        window,
        function() return vim.cmd(command) end
    )
    return nil
end
function ____exports.setOptions(window, options)
    for name, value in pairs(options) do
        vim.api.nvim_set_option_value(name, value, {win = window, scope = "local"})
    end
end
--- Text as a window's bar shows it literally.
____exports.literal = function(text) return (string.gsub(
    vim.fn.strtrans(text),
    "%%",
    "%%%%"
)) end
--- It gets no filetype, for which servers and linters would start.
local function colour(buffer, path)
    local found, filetype = pcall(function() return vim.filetype.match({filename = path, buf = buffer}) end)
    if not found or filetype == nil or isBig(buffer) then
        return
    end
    local language = vim.treesitter.language.get_lang(filetype) or filetype
    local function parse()
        local ____vim_treesitter_query_get_result_0 = vim.treesitter.query.get(language, "highlights")
        if ____vim_treesitter_query_get_result_0 then
            vim.treesitter.start(buffer, language)
            ____vim_treesitter_query_get_result_0 = true
        end
        return ____vim_treesitter_query_get_result_0
    end
    if select(
        2,
        pcall(parse)
    ) ~= true then
        vim.bo[buffer].syntax = filetype
    end
end
--- For the statusline and the tabs. Where the name is taken, the buffer does without.
function ____exports.name(buffer, text)
    pcall(function() return vim.api.nvim_buf_set_name(buffer, ("[" .. (string.gsub(
        vim.fn.strtrans(text),
        "/",
        " "
    ))) .. "]") end)
end
function ____exports.textBuffer(side, origin)
    local buffer = windows.scratch(side.lines or ({
        side.note or "",
        unpack(side.withheld and ({"Enter shows it."}) or ({}))
    }))
    local variables = vim.b[buffer]
    variables.floe_origin = side.lines and origin or __TS__ObjectAssign({}, origin, {commit = nil})
    if isPrivate((origin.root .. "/") .. origin.path) then
        variables.floe_private = true
    end
    if side.lines then
        colour(buffer, origin.path)
    end
    return buffer
end
--- Neovim remembers a window's options with the buffer that leaves it, and gives them to the next to show that.
function ____exports.undress(____bindingPattern0)
    local lenses
    local buffer
    local window
    window = ____bindingPattern0.window
    buffer = ____bindingPattern0.buffer
    lenses = ____bindingPattern0.lenses
    if lenses and vim.api.nvim_buf_is_loaded(buffer) then
        vim.lsp.codelens.enable(true, {bufnr = buffer})
    end
    if not vim.api.nvim_win_is_valid(window) or not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    vim.api.nvim_win_call(
        window,
        function()
            local shown, view = vim.api.nvim_get_current_buf(), vim.fn.winsaveview()
            local function enter(other)
                return vim.cmd("noautocmd silent! keepalt keepjumps hide buffer " .. tostring(other))
            end
            local away = shown ~= buffer and vim.bo.bufhidden == ""
            if away then
                enter(buffer)
            end
            vim.cmd("diffoff")
            for name in pairs(LOOK) do
                vim.cmd(("setlocal " .. name) .. "<")
            end
            if not away then
                return
            end
            enter(shown)
            vim.fn.winrestview(view)
        end
    )
end
--- A file that was only looked at is closed again, and one that was changed joins the user's.
function ____exports.letGo(____bindingPattern0, keep)
    if keep == nil then
        keep = false
    end
    local opened
    local buffer
    buffer = ____bindingPattern0.buffer
    opened = ____bindingPattern0.opened
    if opened == nil or not vim.api.nvim_buf_is_valid(buffer) then
        return
    end
    local options = vim.bo[buffer]
    local touched = vim.api.nvim_buf_get_changedtick(buffer) ~= opened
    if touched or keep or options.buflisted or #vim.fn.win_findbuf(buffer) > 0 then
        options.buflisted = true
    else
        pcall(function() return vim.api.nvim_buf_delete(buffer, {}) end)
    end
end
function ____exports.put(window, buffer)
    local ____opt_1 = vim.wo[window]
    local fixed = ____opt_1 and ____opt_1.winfixbuf
    ____exports.setOptions(window, {winfixbuf = false})
    ____exports.within(
        window,
        "silent keepalt keepjumps hide buffer " .. tostring(buffer)
    )
    ____exports.setOptions(window, {winfixbuf = fixed})
    return {window = window, buffer = buffer}
end
--- Raises if it cannot be opened.
function ____exports.putFile(window, file)
    local known = vim.fn.bufexists(file) == 1
    local short = vim.fn.fnamemodify(file, ":.")
    local buffer = vim.fn.bufadd(vim.startswith(short, "~") and file or short)
    if vim.api.nvim_buf_is_loaded(buffer) and files.exists(file) then
        vim.cmd("silent! checktime " .. tostring(buffer))
    end
    local ____, cause = pcall(
        windows.askingAtOnce,
        function() return ____exports.put(window, buffer) end
    )
    if vim.api.nvim_win_get_buf(window) ~= buffer then
        error(
            tostring(cause),
            0
        )
    end
    local ____window_4 = window
    local ____buffer_5 = buffer
    local ____known_3
    if known then
        ____known_3 = nil
    else
        ____known_3 = vim.api.nvim_buf_get_changedtick(buffer)
    end
    return {window = ____window_4, buffer = ____buffer_5, opened = ____known_3}
end
function ____exports.dress(pane, bar, compared)
    local ____temp_6 = {pane, {bufnr = pane.buffer}}
    local window = ____temp_6[1].window
    local filter = ____temp_6[2]
    if not pane.lenses then
        pane.lenses = compared and _G.package.loaded["vim.lsp.codelens"] ~= nil and vim.lsp.codelens.is_enabled(filter)
    end
    if pane.lenses then
        vim.lsp.codelens.enable(false, filter)
    end
    if compared then
        ____exports.within(window, "diffthis | setlocal foldlevel=0")
    end
    ____exports.setOptions(
        window,
        __TS__ObjectAssign({}, LOOK, {winbar = bar})
    )
end
return ____exports
