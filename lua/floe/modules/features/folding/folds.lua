-- Generated from modules/features/folding/folds.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isBig = ____api.isBig
local isInstalled = ____api.isInstalled
local parsers = ____api.parsers
local plan = ____api.plan
local texts = ____api.texts
local BY_INDENTATION = "v:lua.require'floe.modules.features.folding.folds'.byIndentation()"
local BY_SERVER = "v:lua.vim.lsp.foldexpr()"
local BRACE = "^%s*{%s*$"
--- A line that no brace below it belongs to.
local ENDED = "[,;[{}]%s*$"
local function depthAt(line)
    return math.ceil(math.max(
        0,
        vim.fn.indent(line)
    ) / vim.fn.shiftwidth())
end
local function has(line, pattern)
    return texts.matches(
        vim.fn.getline(line),
        pattern
    )
end
--- Unlike Vim's "indent", it has a block's first line in the fold, which is where one types `zc`; and its brackets.
function ____exports.byIndentation()
    local line = vim.v.lnum
    local first = vim.fn.nextnonblank(line)
    local depth = depthAt(first)
    if first ~= line then
        return depth
    end
    local previous, next = vim.fn.prevnonblank(line - 1), vim.fn.nextnonblank(line + 1)
    local braced = has(next, BRACE) and depthAt(next) == depth and not has(line, ENDED)
    local below = depthAt(braced and vim.fn.nextnonblank(next + 1) or next)
    local closes = depthAt(previous) > depth and has(line, "^%s*[%)%]}]")
    if below <= depth then
        return closes and depth + 1 or depth
    end
    local ____closes_0
    if closes then
        ____closes_0 = has(line, "^%s*%)")
    else
        ____closes_0 = has(line, BRACE) and depthAt(previous) == depth and previous > 0 and not has(previous, ENDED)
    end
    local begun = ____closes_0
    return begun and below or ">" .. tostring(below)
end
local function isParsed()
    local ____temp_1
    if vim.b.ts_highlight == true then
        ____temp_1 = vim.treesitter.language.get_lang(vim.bo.filetype)
    else
        ____temp_1 = nil
    end
    local language = ____temp_1
    return language ~= nil and parsers.provideQuery(language, "folds")
end
local function isServed()
    return _G.package.loaded["vim.lsp"] ~= nil and #vim.lsp.get_clients({bufnr = 0, method = "textDocument/foldingRange"}) > 0
end
local function current()
    return (vim.wo.foldmethod .. " ") .. vim.wo.foldexpr
end
--- A method that a modeline, a diff or the user has chosen stays.
local function isOurs()
    return vim.b.floe_folds == current()
end
--- Uses the best source of folds that the current window has. A server's answer is too late for a command that waits.
local function choose(mayWait)
    local served = (mayWait or vim.wo.foldexpr == BY_SERVER) and isServed()
    local parsed = not served and isParsed()
    local expression = served and BY_SERVER or (parsed and "v:lua.vim.treesitter.foldexpr()" or BY_INDENTATION)
    if parsed and not mayWait then
        local ____opt_2 = vim.treesitter.get_parser(0)
        if ____opt_2 ~= nil then
            ____opt_2:parse({0, 1})
        end
    end
    if isBig() then
        vim.cmd("setlocal foldmethod=indent")
    elseif current() ~= "expr " .. expression then
        vim.cmd(("setlocal foldexpr=" .. expression) .. " foldmethod=expr")
    end
    vim.b.floe_folds = current()
end
local function deepest()
    local level = 0
    for line = 1, vim.fn.line("$") do
        level = math.max(
            level,
            vim.fn.foldlevel(line)
        )
    end
    return level
end
local function isFree()
    local theirs = vim.g.floe_own_folds == true or vim.go.foldexpr ~= "0" or isInstalled("nvim-ufo")
    local ____opt_4 = plan().allModules.folding
    local isOn = (____opt_4 and ____opt_4.enabled) == true
    return isOn and not theirs and vim.bo.buftype == "" and vim.wo.foldmethod == "manual" and deepest() == 0
end
function ____exports.start(level, mayWait)
    if mayWait == nil then
        mayWait = false
    end
    if isFree() then
        if vim.wo.foldtext == "foldtext()" then
            vim.cmd("setlocal foldtext=")
        end
        local usual = vim.go.foldlevel == 0 and vim.go.foldlevelstart < 0
        if usual or level < 99 then
            vim.cmd("setlocal foldlevel=" .. string.format("%d", level))
        end
    elseif not isOurs() then
        return
    end
    choose(mayWait)
end
--- Called just before a command of Normal or Visual mode runs.
function ____exports.before(command, level)
    if (string.find(
        vim.fn.mode(),
        "^[nvV]"
    )) == nil then
        return
    end
    if (string.find(command, "[fFdDE]")) == nil then
        ____exports.start(level)
    elseif isOurs() then
        vim.cmd("setlocal foldmethod=manual")
    end
    if command == "zm" and isOurs() and vim.wo.foldlevel > 20 then
        vim.cmd("setlocal foldlevel=" .. tostring(deepest()))
    end
end
function ____exports.update(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    for ____, window in ipairs(vim.fn.win_findbuf(buffer)) do
        vim.api.nvim_win_call(
            window,
            function() return isOurs() and choose(true) end
        )
    end
end
return ____exports
