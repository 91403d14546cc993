-- Generated from src/language/formatting.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____state = require("floe.state")
local state = ____state.state
local ____notice = require("floe.ui.notice")
local notice = ____notice.notice
local ____table = require("floe.util.table")
local entries = ____table.entries
local ____text = require("floe.util.text")
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____tools = require("floe.language.tools")
local findTool = ____tools.findTool
local formatterNeed = ____tools.formatterNeed
local request = ____tools.request
--- conform's options for the plan's formatters, each run from the project, PATH or mason.
function ____exports.conformOptions()
    local byFiletype = {}
    local formatters = {}
    for ____, ____value in ipairs(entries(state.plan.formatters)) do
        local filetype = ____value[1]
        local tools = ____value[2]
        byFiletype[filetype] = __TS__ArrayMap(
            tools,
            function(____, tool) return tool.name end
        )
        for ____, ____value in ipairs(tools) do
            local name = ____value.name
            local bin = ____value.bin
            formatters[name] = function(buffer) return {command = findTool(
                bin,
                vim.api.nvim_buf_get_name(buffer)
            )} end
        end
    end
    return {formatters_by_ft = byFiletype, formatters = formatters}
end
--- Asks for the buffer's formatters that are missing.
function ____exports.provide(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local ____state_plan_formatters_2 = state.plan.formatters
    local ____opt_0 = vim.bo[buffer]
    for ____, tool in ipairs(____state_plan_formatters_2[____opt_0 and ____opt_0.filetype or ""] or ({})) do
        if findTool(
            tool.bin,
            vim.api.nvim_buf_get_name(buffer)
        ) == nil then
            request(formatterNeed(tool))
        end
    end
end
local function isBlank(lines)
    return not __TS__ArraySome(
        lines,
        function(____, line) return matches(line, "%S") end
    )
end
local function withConform(buffer, timeout)
    local runner = use("conform.runner")
    local applyFormat = runner.apply_format
    local failure
    runner.apply_format = function(target, before, after, ...)
        if isBlank(after) and not isBlank(before) then
            failure = "the formatter printed nothing"
        end
        return applyFormat(target, before, after, ...)
    end
    local options = {bufnr = buffer, timeout_ms = timeout, quiet = true}
    local ok, thrown = pcall(
        use("conform").format,
        options,
        function(message)
            failure = failure or message
            return failure
        end
    )
    runner.apply_format = applyFormat
    local ____ok_3
    if ok then
        ____ok_3 = failure
    else
        ____ok_3 = thrown
    end
    return ____ok_3
end
local function canFormat(buffer)
    if load("conform", "format") then
        local formatters, server = use("conform").list_formatters_to_run(buffer)
        return (#formatters > 0 or server) and "conform" or nil
    end
    return #vim.lsp.get_clients({bufnr = buffer, method = "textDocument/formatting"}) > 0 and "server" or nil
end
--- `asked` is false on save, where a buffer with no formatter is no news.
function ____exports.format(buffer, timeout, asked)
    if asked == nil then
        asked = true
    end
    local way = canFormat(buffer)
    local ____state_plan_formatters_8 = state.plan.formatters
    local ____opt_6 = vim.bo[buffer]
    local ____opt_4 = ____state_plan_formatters_8[____opt_6 and ____opt_6.filetype or ""]
    local wanted = ____opt_4 and ____opt_4[1]
    local failure
    if way == "conform" then
        failure = withConform(buffer, timeout)
    elseif way == "server" then
        vim.lsp.buf.format({bufnr = buffer, timeout_ms = timeout})
    elseif asked then
        failure = wanted and wanted.bin .. " or conform is missing; see :Floe doctor" or "this buffer has no formatter"
    end
    if failure ~= nil then
        notice(
            "not formatted: " .. firstLine(failure),
            "warn"
        )
    end
end
function ____exports.organiseImports(buffer, timeout)
    local range = {
        start = {line = 0, character = 0},
        ["end"] = {
            line = vim.api.nvim_buf_line_count(buffer),
            character = 0
        }
    }
    local context = {only = {"source.organizeImports"}, diagnostics = {}}
    local parameters = {
        textDocument = {uri = vim.uri_from_bufnr(buffer)},
        range = range,
        context = context
    }
    for ____, client in ipairs(vim.lsp.get_clients({bufnr = buffer, method = "textDocument/codeAction"})) do
        do
            local function ask(method, body)
                local ____opt_9 = client:request_sync(method, body, timeout, buffer)
                return ____opt_9 and ____opt_9.result
            end
            local ____opt_11 = ask("textDocument/codeAction", parameters)
            local action = ____opt_11 and ____opt_11[1]
            if not action then
                goto __continue28
            end
            if not action.edit and action.command == nil then
                action = ask("codeAction/resolve", action) or action
            end
            if action.edit then
                vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding)
            end
            if action.command ~= nil then
                ask(
                    "workspace/executeCommand",
                    type(action.command) == "string" and action or action.command
                )
            end
            return
        end
        ::__continue28::
    end
end
function ____exports.beforeWrite(buffer, timeout)
    local ____isBig_result_15 = isBig(buffer)
    if not ____isBig_result_15 then
        local ____opt_13 = vim.bo[buffer]
        ____isBig_result_15 = not (____opt_13 and ____opt_13.modifiable)
    end
    if ____isBig_result_15 then
        return
    end
    local ____vim_b_buffer_16 = vim.b[buffer]
    local autoformat = ____vim_b_buffer_16.autoformat
    local autoimport = ____vim_b_buffer_16.autoimport
    local function on(value)
        return value ~= nil and value ~= false and value ~= 0
    end
    if on(autoimport) then
        ____exports.organiseImports(buffer, timeout)
    end
    local ____autoformat_17 = autoformat
    if ____autoformat_17 == nil then
        ____autoformat_17 = Ice.format_on_save
    end
    if on(____autoformat_17) then
        ____exports.format(buffer, timeout, false)
    end
end
return ____exports
