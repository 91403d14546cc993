-- Generated from modules/features/agent/messages.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____api = require("floe.api")
local project = ____api.project
local tasks = ____api.tasks
local windows = ____api.windows
local ____project = require("floe.modules.features.agent.project")
local currentProject = ____project.currentProject
local MOST_LINES = 200
local function nameOf(buffer)
    local file = vim.api.nvim_buf_get_name(buffer)
    local cause = project.bufferWithheld(buffer)
    if cause ~= nil then
        error(cause, 0)
    end
    if file == "" or not windows.isFile(buffer) then
        error("this buffer is no file", 0)
    end
    return vim.fs.relpath(
        currentProject(),
        file
    ) or file
end
local function fenced(lines, kind)
    if kind == nil then
        kind = ""
    end
    local ____table_concat_1 = table.concat
    local ____array_0 = __TS__SparseArrayNew(
        "````" .. kind,
        unpack(lines)
    )
    __TS__SparseArrayPush(____array_0, "````")
    return ____table_concat_1(
        {__TS__SparseArraySpread(____array_0)},
        "\n"
    )
end
function ____exports.place()
    local name, mode = nameOf(0), vim.fn.mode()
    if mode == "n" then
        local line, more = vim.fn.line("."), vim.v.count - 1
        return ((name .. ":") .. tostring(line)) .. (more > 0 and "-" .. tostring(math.min(
            line + more,
            vim.fn.line("$")
        )) or "")
    end
    local one, other = vim.fn.line("v"), vim.fn.line(".")
    local lines = vim.fn.getregion(
        vim.fn.getpos("v"),
        vim.fn.getpos("."),
        {type = mode}
    )
    vim.cmd("normal! " .. vim.keycode("<Esc>"))
    return (((((name .. ":") .. tostring(math.min(one, other))) .. "-") .. tostring(math.max(one, other))) .. "\n") .. fenced(lines, vim.bo.filetype)
end
local function listed(all)
    local lines = __TS__ArrayMap(
        __TS__ArraySlice(all, 0, MOST_LINES),
        function(____, ____bindingPattern0)
            local message
            local lnum
            local bufnr
            bufnr = ____bindingPattern0.bufnr
            lnum = ____bindingPattern0.lnum
            message = ____bindingPattern0.message
            return (((nameOf(bufnr) .. ":") .. tostring(lnum + 1)) .. ": ") .. message
        end
    )
    return table.concat(lines, "\n")
end
local function diagnosticsOf(buffer)
    return vim.diagnostic.get(buffer)
end
function ____exports.diagnostics()
    local name = nameOf(0)
    return #diagnosticsOf(0) > 0 and listed(diagnosticsOf(0)) or error(name .. " has no diagnostics", 0)
end
--- From the language keys' terminal, or else from neotest.
function ____exports.failingTest()
    local failure = tasks.lastFailure()
    if failure then
        local cause = project.fileWithheld(failure.file)
        if cause ~= nil then
            error(cause, 0)
        end
        local text = vim.trim(table.concat(
            vim.api.nvim_buf_get_lines(failure.buffer, 0, -1, false),
            "\n"
        ))
        return (("This fails: " .. failure.command) .. "\n") .. fenced(__TS__ArraySlice(
            vim.split(text, "\n"),
            -MOST_LINES
        ))
    end
    local failed = __TS__ArrayFilter(
        diagnosticsOf(),
        function(____, ____bindingPattern0)
            local bufnr
            local source
            source = ____bindingPattern0.source
            bufnr = ____bindingPattern0.bufnr
            return source == "neotest" and project.bufferWithheld(bufnr) == nil
        end
    )
    return #failed > 0 and "These tests fail:\n" .. listed(failed) or error("no test has failed; run one first", 0)
end
return ____exports
