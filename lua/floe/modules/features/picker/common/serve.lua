-- Generated from modules/features/picker/common/serve.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local files = ____api.files
local notice = ____api.notice
local project = ____api.project
local ____stock = require("floe.modules.features.picker.common.stock")
local standIn = ____stock.standIn
local ____symbols = require("floe.modules.features.picker.common.symbols")
local sourceOfSymbols = ____symbols.sourceOfSymbols
function ____exports.canShow(backend)
    return #vim.api.nvim_list_uis() > 0 and vim.fn.getcmdwintype() == "" and backend.load()
end
--- The first line of the selection, which ends with this, or else the word under the cursor.
local function word()
    local ____type = vim.fn.mode()
    if not __TS__ArrayIncludes({"v", "V", ""}, ____type) then
        return vim.fn.expand("<cword>")
    end
    local line = unpack(
        vim.fn.getregion(
            vim.fn.getpos("v"),
            vim.fn.getpos("."),
            {type = ____type}
        ),
        1,
        1
    )
    if line == nil then
        line = ""
    end
    vim.cmd("normal! ")
    return vim.trim(line)
end
--- Completes the options. Returns why the list cannot be shown, if it cannot.
local function complete(list, options)
    if options.cwd ~= nil then
        options.cwd = vim.fs.normalize(
            vim.fn.fnamemodify(options.cwd, ":p"),
            {expand_env = false}
        )
        if not files.isDirectory(options.cwd) then
            return vim.fn.strtrans(options.cwd) .. " is no folder"
        end
    end
    local ____temp_3 = list == "word"
    if ____temp_3 then
        local ____options_0, ____text_1 = options, "text"
        if ____options_0[____text_1] == nil then
            ____options_0[____text_1] = word()
        end
        ____temp_3 = options.text == ""
    end
    if ____temp_3 then
        return "there is no word under the cursor"
    end
    if not vim.startswith(list, "git_") then
        return nil
    end
    local file = list == "git_file_history" and vim.api.nvim_buf_get_name(0) or nil
    if file ~= nil and vim.fn.filereadable(file) == 0 then
        return "this buffer is no file on the disk"
    end
    options.cwd = project.repository(file or options.cwd)
    return options.cwd == nil and "this folder is in no git repository" or nil
end
function ____exports.open(backend, list, given)
    if given == nil then
        given = {}
    end
    local options = __TS__ObjectAssign({}, given)
    local refusal = complete(list, options)
    if refusal ~= nil then
        notice(refusal)
        return true
    end
    if not backend.load() then
        return standIn(list, options)
    end
    local ____temp_4
    if list == "symbols" or list == "workspace_symbols" then
        ____temp_4 = sourceOfSymbols(list)
    else
        ____temp_4 = list
    end
    local source = ____temp_4
    return source == nil or backend.open(source, options) or standIn(list, options)
end
return ____exports
