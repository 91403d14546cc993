-- Generated from src/language/formatting/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lasting_notice = require("floe.base.lasting_notice")
local noticeLasting = ____lasting_notice.noticeLasting
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local ____big_files = require("floe.core.big_files")
local isBig = ____big_files.isBig
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local use = ____registry.use
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ____index = require("floe.language.tools")
local request = ____index.request
local ____launch = require("floe.language.tools.launch")
local clear = ____launch.clear
local ____need = require("floe.language.tools.need")
local formatterNeed = ____need.formatterNeed
local ____guard = require("floe.language.formatting.guard")
local refuseOutput = ____guard.refuseOutput
do
    local ____guard = require("floe.language.formatting.guard")
    ____exports.guardConform = ____guard.guardConform
end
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
            ) or bin} end
        end
    end
    return {formatters_by_ft = byFiletype, formatters = formatters}
end
--- Gives conform the plan's formatters wherever the user's own `config` has named none.
function ____exports.completeConform()
    local conform = use("conform")
    local wanted = __TS__ObjectAssign(
        {},
        ____exports.conformOptions(),
        {default_format_opts = {lsp_format = "fallback"}}
    )
    for ____, ____value in ipairs(entries(wanted)) do
        local field = ____value[1]
        local values = ____value[2]
        conform[field] = __TS__ObjectAssign({}, values, conform[field])
    end
end
--- Asks for the buffer's formatters that are missing, and has the trust gate say now what it would hold back.
function ____exports.provide(buffer)
    if not vim.api.nvim_buf_is_loaded(buffer) then
        return
    end
    local file = vim.api.nvim_buf_get_name(buffer)
    local ____state_plan_formatters_2 = state.plan.formatters
    local ____opt_0 = vim.bo[buffer]
    for ____, tool in ipairs(____state_plan_formatters_2[____opt_0 and ____opt_0.filetype or ""] or ({})) do
        local program = findTool(tool.bin, file)
        if program == nil then
            request(formatterNeed(tool))
        else
            clear(tool.name, file, program)
        end
    end
end
local function withConform(buffer, timeout)
    local failure
    local options = {bufnr = buffer, timeout_ms = timeout, quiet = true}
    local ok, thrown = pcall(
        use("conform").format,
        options,
        function(message)
            failure = failure or message
            return failure
        end
    )
    local ____ok_3
    if ok then
        ____ok_3 = failure
    else
        ____ok_3 = thrown
    end
    return ____ok_3
end
local function withServer(buffer, timeout)
    vim.lsp.buf.format({bufnr = buffer, timeout_ms = timeout})
    return nil
end
--- A server's edits are applied as they come, so they are judged afterwards, and taken back if need be.
local function checked(buffer, run)
    local function lines()
        return vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
    end
    local before, tick, view = lines(), vim.api.nvim_buf_get_changedtick(buffer), vim.fn.winsaveview()
    local failure = run()
    if not vim.api.nvim_buf_is_loaded(buffer) or vim.api.nvim_buf_get_changedtick(buffer) == tick then
        return failure
    end
    local refusal = refuseOutput(
        before,
        lines()
    )
    if refusal == nil then
        return failure
    end
    vim.api.nvim_buf_set_lines(
        buffer,
        0,
        -1,
        false,
        before
    )
    vim.fn.winrestview(view)
    return refusal
end
local function whyNone(buffer)
    local ____state_plan_formatters_8 = state.plan.formatters
    local ____opt_6 = vim.bo[buffer]
    local ____opt_4 = ____state_plan_formatters_8[____opt_6 and ____opt_6.filetype or ""]
    local wanted = ____opt_4 and ____opt_4[1]
    if not wanted then
        return "this buffer has no formatter"
    end
    local ____load_result_11 = load("conform", "format")
    if ____load_result_11 then
        local ____opt_9 = (use("conform").get_formatter_config(wanted.name, buffer))
        ____load_result_11 = ____opt_9 and ____opt_9.floe_waits
    end
    if ____load_result_11 then
        return wanted.name .. " would run this project's code; :Floe trust allows it"
    end
    return wanted.bin .. " or conform is missing; see :Floe doctor"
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
    if way == nil and not asked then
        return
    end
    local run = way == "conform" and withConform or withServer
    local failure = way == nil and whyNone(buffer) or checked(
        buffer,
        function() return run(buffer, timeout) end
    )
    if failure ~= nil then
        noticeLasting("not formatted: " .. firstLine(failure))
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
                local ____opt_12 = client:request_sync(method, body, timeout, buffer)
                return ____opt_12 and ____opt_12.result
            end
            local ____opt_14 = ask("textDocument/codeAction", parameters)
            local action = ____opt_14 and ____opt_14[1]
            if not action then
                goto __continue35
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
        ::__continue35::
    end
end
function ____exports.beforeWrite(buffer, timeout)
    local ____isBig_result_18 = isBig(buffer)
    if not ____isBig_result_18 then
        local ____opt_16 = vim.bo[buffer]
        ____isBig_result_18 = not (____opt_16 and ____opt_16.modifiable)
    end
    if ____isBig_result_18 then
        return
    end
    local ____vim_b_buffer_19 = vim.b[buffer]
    local autoformat = ____vim_b_buffer_19.autoformat
    local autoimport = ____vim_b_buffer_19.autoimport
    local function on(value)
        return value ~= nil and value ~= false and value ~= 0
    end
    if on(autoimport) then
        ____exports.organiseImports(buffer, timeout)
    end
    local ____autoformat_20 = autoformat
    if ____autoformat_20 == nil then
        ____autoformat_20 = Ice.format_on_save
    end
    if on(____autoformat_20) then
        ____exports.format(buffer, timeout, false)
    end
end
return ____exports
