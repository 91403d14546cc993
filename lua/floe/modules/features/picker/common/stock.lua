-- Generated from modules/features/picker/common/stock.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local notice = ____api.notice
local function ____type(keys)
    return vim.api.nvim_feedkeys(keys, "in", false)
end
--- Opens `:find` over the whole project, or `:edit` in another folder.
local function find(____bindingPattern0)
    local cwd
    cwd = ____bindingPattern0.cwd
    if cwd == nil then
        cwd = vim.fn.getcwd()
    end
    if cwd ~= vim.fn.getcwd() then
        return ____type((":edit " .. vim.fn.strtrans(vim.fn.fnameescape(cwd))) .. "/")
    end
    if not __TS__ArrayIncludes(
        vim.opt.path:get(),
        "**"
    ) then
        vim.opt.path:append("**")
    end
    ____type(":find ")
end
local function search(text, cwd, ...)
    local before = vim.o.grepprg
    local place = cwd == nil and " ." or ""
    if vim.startswith(before, "grep -HIn") then
        vim.o.grepprg = "grep -rHIn --exclude-dir=.git $*" .. place
    elseif vim.startswith(before, "rg --vimgrep -uu") then
        vim.o.grepprg = "rg --vimgrep --smart-case $*" .. place
    end
    local ____array_0 = __TS__SparseArrayNew(...)
    __TS__SparseArrayPush(
        ____array_0,
        "-e",
        vim.fn.shellescape(text),
        unpack(cwd == nil and ({}) or ({vim.fn.shellescape(cwd)}))
    )
    local args = {__TS__SparseArraySpread(____array_0)}
    local ok, message = pcall(vim.cmd, {
        cmd = "grep",
        args = args,
        bang = true,
        mods = {silent = true},
        magic = {file = false, bar = false}
    })
    vim.o.grepprg = before
    if not ok then
        notice(message, "error")
    elseif #vim.fn.getqflist() == 0 then
        notice("no match for " .. text)
    else
        vim.cmd("copen")
    end
end
local function grep(____bindingPattern0)
    local text
    local cwd
    cwd = ____bindingPattern0.cwd
    text = ____bindingPattern0.text
    vim.ui.input(
        {prompt = "Grep: ", default = text},
        function(answer)
            if answer ~= nil and answer ~= "" then
                search(answer, cwd)
            end
        end
    )
end
--- Keys to type, or a function.
local STAND_INS = {
    files = find,
    git_files = find,
    grep = grep,
    word = function(____bindingPattern0)
        local cwd
        local text
        text = ____bindingPattern0.text
        if text == nil then
            text = ""
        end
        cwd = ____bindingPattern0.cwd
        return search(text, cwd, "-F")
    end,
    buffers = ":buffer ",
    help = ":help ",
    recent = ":browse oldfiles\r",
    keys = ":map\r",
    diagnostics = function() return vim.diagnostic.setqflist() end,
    buffer_diagnostics = ":lua vim.diagnostic.setloclist()\r",
    symbols = function() return vim.lsp.buf.document_symbol() end,
    workspace_symbols = ":lua vim.lsp.buf.workspace_symbol()\r",
    marks = ":marks\r",
    command_history = "q:",
    search_history = "q/",
    commands = ":command\r",
    quickfix = ":copen\r",
    location_list = ":lopen\r",
    registers = ":registers\r",
    jumps = ":jumps\r",
    lines = "/",
    autocommands = ":autocmd ",
    highlights = ":highlight ",
    man_pages = ":Man ",
    options = ":options\r",
    colorschemes = ":colorscheme "
}
function ____exports.standIn(list, options)
    if options == nil then
        options = {}
    end
    local action = STAND_INS[list]
    if type(action) == "string" then
        ____type(action)
    elseif action ~= nil then
        action(options)
    else
        notice("the picker cannot show the list " .. list)
    end
    return true
end
return ____exports
