-- Generated from modules/features/indentation/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local later = ____api.later
--- The runtime file indents by two steps after an open bracket, and leaves the closing one there.
local function mendPython()
    local ____vim_g_python_indent_0 = vim.g.python_indent
    if ____vim_g_python_indent_0 == nil then
        ____vim_g_python_indent_0 = vim.g.pyindent_open_paren
    end
    if ____vim_g_python_indent_0 ~= nil then
        return
    end
    local step = "shiftwidth()"
    vim.g.python_indent = {open_paren = step, nested_paren = step, continue = step, closed_paren_align_last_line = false}
end
--- EditorConfig, modelines and `Ice.ft` come after this, and so win.
local function prepare(____bindingPattern0)
    local match
    local buf
    buf = ____bindingPattern0.buf
    match = ____bindingPattern0.match
    local ____vim_bo_buf_1 = vim.bo[buf]
    local buftype = ____vim_bo_buf_1.buftype
    local indentexpr = ____vim_bo_buf_1.indentexpr
    if buftype ~= "" then
        return
    end
    if match == "python" then
        mendPython()
    end
    local ____opt_2 = vim.b[buf]
    local ____temp_4 = ____opt_2 and ____opt_2.editorconfig
    if ____temp_4 == nil then
        ____temp_4 = {}
    end
    local stated = ____temp_4
    if module.settings.detect and (stated.indent_style or stated.indent_size) == nil then
        require("floe.modules.features.indentation.guess").follow(buf)
    end
    if __TS__ArrayIncludes(module.settings.by_parser, match) and not isBig(buf) then
        later(
            "indentation",
            function() return require("floe.modules.features.indentation.by_parser").takeOver(buf, indentexpr) end
        )
    end
end
module = defineModule({
    description = "Indents as EditorConfig says, else as the file does, else as its language does",
    settings = {detect = true, by_parser = {"javascript", "javascriptreact", "typescript", "typescriptreact"}},
    autocmds = {
        autocmd("FileType", prepare),
        autocmd(
            "BufReadPost",
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                local ____opt_5 = vim.bo[buf]
                return (____opt_5 and ____opt_5.filetype) == "" and module.settings.detect and require("floe.modules.features.indentation.guess").follow(buf)
            end
        )
    }
})
____exports.default = module
return ____exports
