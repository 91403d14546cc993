-- Generated from src/language/formatting/operator.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local matchesAny = ____text.matchesAny
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____index = require("floe.language.formatting")
local canFormat = ____index.canFormat
local format = ____index.format
--- Within a function of Vim's own, the keys that this runs do not become what `.` repeats.
local EXPRESSION = "{-> v:lua.require'floe.language.formatting.operator'.run()}()"
local NEOVIMS = "v:lua.vim.lsp.formatexpr()"
local DONE, LEFT_TO_VIM = 0, 1
local WORDS = {
    "comment",
    "documentation",
    "docstring",
    "^pythonstring",
    "^pythontriplequotes"
}
local settings = {timeout = 0, prose = {}}
local function kindsAt(line, column)
    if vim.b.ts_highlight ~= true then
        return __TS__ArrayMap(
            vim.fn.synstack(line, column),
            function(____, id) return string.lower(vim.fn.synIDattr(id, "name")) end
        )
    end
    local ____opt_0 = vim.treesitter.get_parser(0)
    if ____opt_0 ~= nil then
        ____opt_0:parse({line - 1, line})
    end
    return __TS__ArrayMap(
        vim.treesitter.get_captures_at_pos(0, line - 1, column - 1),
        function(____, ____bindingPattern0)
            local capture
            capture = ____bindingPattern0.capture
            return capture
        end
    )
end
local function textAt(line)
    return vim.api.nvim_buf_get_lines(0, line - 1, line, false)[1] or ""
end
--- Whether a line holds a comment or documentation, and nothing else.
local function isComment(line)
    local text = textAt(line)
    local ____temp_2 = {{(string.find(text, "%S"))}, {(string.find(text, "%S%s*$"))}}
    local first = ____temp_2[1][1]
    local last = ____temp_2[2][1]
    if first == nil or last == nil then
        return false
    end
    if vim.b.ts_highlight ~= true and vim.b.current_syntax == nil then
        local leader = string.match(vim.bo.commentstring, "^(.-)%s*%%s")
        if leader == nil then
            leader = ""
        end
        return leader ~= "" and vim.startswith(
            vim.trim(text),
            leader
        )
    end
    return __TS__ArrayEvery(
        {first, last},
        function(____, column) return __TS__ArraySome(
            kindsAt(line, column),
            function(____, kind) return matchesAny(kind, WORDS) end
        ) end
    )
end
--- Not `//go:generate`, `#!` or an indented example, which wrapping would break.
local function isSentence(line)
    return matchesAny(
        textAt(line),
        {"^%s*[/#*;%%!-]+ [^%s@]"}
    ) and isComment(line)
end
--- Wraps from each comment line that is too long to the end of its paragraph. Returns where the range then ends.
local function wrapComments(first, last)
    local ____vim_bo_3 = vim.bo
    local textwidth = ____vim_bo_3.textwidth
    local width = textwidth > 0 and textwidth or math.min(
        79,
        vim.api.nvim_win_get_width(0) - 1
    )
    do
        local line = first
        while line <= last do
            do
                if vim.fn.strdisplaywidth(textAt(line)) <= width or not isSentence(line) then
                    goto __continue15
                end
                local ____end = line
                while ____end < last and isSentence(____end + 1) do
                    ____end = ____end + 1
                end
                local before = vim.fn.line("$")
                local folds = vim.wo.foldenable
                vim.cmd(((("setlocal nofoldenable | keepjumps normal! " .. tostring(line)) .. "Ggw") .. tostring(____end)) .. "G")
                if folds then
                    vim.cmd("setlocal foldenable")
                end
                local grown = vim.fn.line("$") - before
                line, last = ____end + grown, last + grown
            end
            ::__continue15::
            line = line + 1
        end
    end
    return last
end
local function hasCode(first, last)
    for line = first, last do
        if vim.trim(textAt(line)) ~= "" and not isComment(line) then
            return true
        end
    end
    return false
end
function ____exports.run()
    local first, buffer = vim.api.nvim_get_vvar("lnum"), vim.api.nvim_get_current_buf()
    local last = first + vim.v.count - 1
    if matchesAny(
        vim.fn.mode(),
        {"^[iR]"}
    ) then
        return LEFT_TO_VIM
    end
    local program = vim.o.formatprg
    if program ~= "" then
        vim.cmd((((("silent " .. tostring(first)) .. ",") .. tostring(last)) .. "!") .. program)
        return DONE
    end
    if __TS__ArrayIncludes(settings.prose, vim.bo.filetype) or isBig() or not hasCode(first, last) then
        return LEFT_TO_VIM
    end
    if canFormat(buffer) == nil then
        return LEFT_TO_VIM
    end
    local ____end = wrapComments(first, last)
    local after = vim.fn.line("$") - ____end
    local ____format_7 = format
    local ____buffer_5 = buffer
    local ____settings_timeout_6 = settings.timeout
    local ____temp_4
    if first == 1 and after == 0 then
        ____temp_4 = nil
    else
        ____temp_4 = {first, ____end}
    end
    ____format_7(____buffer_5, ____settings_timeout_6, true, ____temp_4)
    vim.cmd(("keepjumps normal! " .. tostring(math.max(
        1,
        vim.fn.line("$") - after
    ))) .. "G^")
    return DONE
end
--- Has `gq` format a buffer's code, unless its filetype or you have set 'formatexpr' or 'formatprg'.
function ____exports.takeOperator(buffer, timeout, prose)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    settings = {timeout = timeout, prose = prose}
    local options = vim.bo[buffer]
    local served = _G.package.loaded["vim.lsp"] ~= nil and #vim.lsp.get_clients({bufnr = buffer}) > 0
    local free = __TS__ArrayIncludes({"", NEOVIMS}, options.formatexpr) and options.formatprg == "" and vim.go.formatprg == ""
    if free and (served or state.plan.formatters[options.filetype] ~= nil) then
        options.formatexpr = EXPRESSION
    end
end
return ____exports
