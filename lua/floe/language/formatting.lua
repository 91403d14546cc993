-- Generated from src/language/formatting/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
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
local ____choice = require("floe.language.choice")
local candidates = ____choice.candidates
local choicesFor = ____choice.choicesFor
local toolsFor = ____choice.toolsFor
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
    local function names(tools)
        return __TS__ArrayMap(
            tools,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        )
    end
    for ____, ____value in ipairs(entries(state.plan.formatters)) do
        local filetype = ____value[1]
        local usual = ____value[2]
        local all = candidates("formatters", filetype)
        local fixed = #all == #usual and not __TS__ArraySome(
            usual,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                local ____opt_0 = state.plan.tools[name]
                return (____opt_0 and ____opt_0.only_if_asked) == true
            end
        )
        local function chosen(buffer)
            return __TS__ArrayFilter(
                choicesFor(
                    "formatters",
                    filetype,
                    vim.api.nvim_buf_get_name(buffer)
                ),
                function(____, ____bindingPattern0)
                    local runs
                    runs = ____bindingPattern0.runs
                    return runs
                end
            )
        end
        byFiletype[filetype] = fixed and names(usual) or (function(buffer) return __TS__ArrayMap(
            chosen(buffer),
            function(____, ____bindingPattern0)
                local tool
                tool = ____bindingPattern0.tool
                return tool.name
            end
        ) end)
        for ____, ____value in ipairs(all) do
            local name = ____value.name
            local bin = ____value.bin
            local ____opt_2 = state.plan.tools[name]
            local args = ____opt_2 and ____opt_2.args
            local whole = args and ({args = args, stdin = true, inherit = false})
            formatters[name] = function(buffer) return __TS__ObjectAssign(
                {},
                whole,
                {command = findTool(
                    bin,
                    vim.api.nvim_buf_get_name(buffer)
                ) or bin}
            ) end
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
    local ____candidates_8 = candidates
    local ____opt_6 = vim.bo[buffer]
    for ____, tool in ipairs(____candidates_8("formatters", ____opt_6 and ____opt_6.filetype or "")) do
        local ____opt_4 = state.plan.tools[tool.name]
        if ____opt_4 and ____opt_4.if_installed and findTool(tool.bin, file) == nil then
            request(formatterNeed(tool))
        end
    end
    for ____, tool in ipairs(toolsFor("formatters", buffer)) do
        local program = findTool(tool.bin, file)
        if program == nil then
            request(formatterNeed(tool))
        else
            clear(tool.name, file, program)
        end
    end
end
local function rangeOf(buffer, lines)
    if not lines then
        return nil
    end
    local text = unpack(
        vim.api.nvim_buf_get_lines(buffer, lines[2] - 1, lines[2], false),
        1,
        1
    )
    if text == nil then
        text = ""
    end
    return {start = {lines[1], 0}, ["end"] = {lines[2], #text}}
end
local function withConform(buffer, timeout, lines)
    local failure
    local options = {
        bufnr = buffer,
        timeout_ms = timeout,
        quiet = true,
        range = rangeOf(buffer, lines)
    }
    local ok, thrown = pcall(
        use("conform").format,
        options,
        function(message)
            failure = failure or message
            return failure
        end
    )
    local ____ok_9
    if ok then
        ____ok_9 = failure
    else
        ____ok_9 = thrown
    end
    return ____ok_9
end
local function withServer(buffer, timeout, lines)
    vim.lsp.buf.format({
        bufnr = buffer,
        timeout_ms = timeout,
        range = rangeOf(buffer, lines)
    })
    return nil
end
local function takesRanges(buffer, way)
    if way == "conform" and #(use("conform").list_formatters_to_run(buffer)) > 0 then
        return true
    end
    return #vim.lsp.get_clients({bufnr = buffer, method = "textDocument/rangeFormatting"}) > 0
end
--- For a server that formats only whole files, as gopls does: takes back what it has changed outside these lines.
local function confine(buffer, before, ____bindingPattern0)
    local last
    local first
    first = ____bindingPattern0[1]
    last = ____bindingPattern0[2]
    local function whole(lines)
        return table.concat(lines, "\n") .. "\n"
    end
    local now = vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
    local hunks = vim.text.diff(
        whole(before),
        whole(now),
        {result_type = "indices"}
    )
    for ____, ____value in ipairs(__TS__ArrayReverse(hunks)) do
        local from = ____value[1]
        local size = ____value[2]
        local to = ____value[3]
        local length = ____value[4]
        local old, at = size == 0 and from or from - 1, length == 0 and to or to - 1
        if size == length then
            for step = 0, size - 1 do
                if from + step < first or from + step > last then
                    vim.api.nvim_buf_set_lines(
                        buffer,
                        at + step,
                        at + step + 1,
                        false,
                        {before[old + step + 1]}
                    )
                end
            end
        elseif old >= last or old + size < first then
            vim.api.nvim_buf_set_lines(
                buffer,
                at,
                at + length,
                false,
                __TS__ArraySlice(before, old, old + size)
            )
        end
    end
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
    local wanted = unpack(
        toolsFor("formatters", buffer),
        1,
        1
    )
    if not wanted then
        return "this buffer has no formatter"
    end
    local ____load_result_12 = load("conform", "format")
    if ____load_result_12 then
        local ____opt_10 = (use("conform").get_formatter_config(wanted.name, buffer))
        ____load_result_12 = ____opt_10 and ____opt_10.floe_waits
    end
    if ____load_result_12 then
        return wanted.name .. " would run this project's code; :Floe trust allows it"
    end
    return wanted.bin .. " or conform is missing; see :Floe doctor"
end
function ____exports.canFormat(buffer)
    if load("conform", "format") then
        local formatters, server = use("conform").list_formatters_to_run(buffer)
        local ____choicesFor_15 = choicesFor
        local ____opt_13 = vim.bo[buffer]
        local asked = __TS__ArraySome(
            ____choicesFor_15(
                "formatters",
                ____opt_13 and ____opt_13.filetype or "",
                vim.api.nvim_buf_get_name(buffer)
            ),
            function(____, each) return each.asked == true end
        )
        return (#formatters > 0 or server and not asked) and "conform" or nil
    end
    return #vim.lsp.get_clients({bufnr = buffer, method = "textDocument/formatting"}) > 0 and "server" or nil
end
--- Formats a buffer. `asked` is false on save, where a buffer with no formatter is no news. `lines` are the first and the last to format.
function ____exports.format(buffer, timeout, asked, lines)
    if asked == nil then
        asked = true
    end
    local way = ____exports.canFormat(buffer)
    if way == nil and not asked then
        return
    end
    local run = way == "conform" and withConform or withServer
    local before = lines and way ~= nil and not takesRanges(buffer, way) and vim.api.nvim_buf_get_lines(buffer, 0, -1, false) or nil
    local failure = way == nil and whyNone(buffer) or checked(
        buffer,
        function()
            local ____buffer_17 = buffer
            local ____timeout_18 = timeout
            local ____before_16
            if before then
                ____before_16 = nil
            else
                ____before_16 = lines
            end
            return run(____buffer_17, ____timeout_18, ____before_16)
        end
    )
    if before and lines then
        confine(buffer, before, lines)
    end
    if failure ~= nil then
        noticeLasting("not formatted: " .. firstLine(failure))
    end
end
--- Applies a server's first action of a kind to the whole buffer. Returns whether it had one.
local function applyAction(client, kind, buffer, timeout)
    local last = vim.api.nvim_buf_line_count(buffer) - 1
    local width = vim.fn.strutf16len(vim.api.nvim_buf_get_lines(buffer, last, last + 1, false)[1] or "")
    local range = {start = {line = 0, character = 0}, ["end"] = {line = last, character = width}}
    local parameters = {
        textDocument = {uri = vim.uri_from_bufnr(buffer)},
        range = range,
        context = {only = {kind}, diagnostics = {}}
    }
    local function ask(method, body)
        local ____opt_19 = client:request_sync(method, body, timeout, buffer)
        return ____opt_19 and ____opt_19.result
    end
    local offered = ask("textDocument/codeAction", parameters)
    local ____opt_21 = offered
    local action = ____opt_21 and __TS__ArrayFind(
        offered,
        function(____, each) return vim.startswith(each.kind or kind, kind) and each.disabled == nil end
    )
    if not action then
        return false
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
    return true
end
local function acting(buffer)
    return vim.lsp.get_clients({bufnr = buffer, method = "textDocument/codeAction"})
end
--- Organises imports, and returns whether a server had anything to offer. One that the project asks for has its own order, and comes first.
function ____exports.organiseImports(buffer, timeout)
    local function isExtra(____bindingPattern0)
        local name
        name = ____bindingPattern0.name
        return __TS__ArraySome(
            state.plan.servers,
            function(____, ____bindingPattern0)
                local entry
                local key
                key = ____bindingPattern0.key
                entry = ____bindingPattern0.entry
                local ____temp_24 = (entry.server or key) == name
                if ____temp_24 then
                    local ____entry_extra_23 = entry.extra
                    if ____entry_extra_23 == nil then
                        ____entry_extra_23 = entry.only_if_asked
                    end
                    ____temp_24 = ____entry_extra_23 == true
                end
                return ____temp_24
            end
        )
    end
    local clients = acting(buffer)
    local ____array_25 = __TS__SparseArrayNew(unpack(__TS__ArrayFilter(
        clients,
        function(____, client) return isExtra(client) end
    )))
    __TS__SparseArrayPush(
        ____array_25,
        unpack(__TS__ArrayFilter(
            clients,
            function(____, client) return not isExtra(client) end
        ))
    )
    return __TS__ArraySome(
        {__TS__SparseArraySpread(____array_25)},
        function(____, client) return applyAction(client, "source.organizeImports", buffer, timeout) end
    )
end
--- In milliseconds.
local FIXING = 10000
--- A task: has each server apply the fixes that it holds to be safe.
function ____exports.fixAll(____bindingPattern0)
    local buffer
    buffer = ____bindingPattern0.buffer
    local tick = vim.api.nvim_buf_get_changedtick(buffer)
    for ____, client in ipairs(acting(buffer)) do
        applyAction(client, "source.fixAll", buffer, FIXING)
    end
    if #acting(buffer) == 0 then
        return "no server that has fixes is attached; see :Floe why"
    end
    return vim.api.nvim_buf_get_changedtick(buffer) == tick and "no server here has a safe fix" or nil
end
--- Formats, and organises imports, where that is asked for on save.
function ____exports.beforeWrite(buffer, timeout)
    local ____isBig_result_28 = isBig(buffer)
    if not ____isBig_result_28 then
        local ____opt_26 = vim.bo[buffer]
        ____isBig_result_28 = not (____opt_26 and ____opt_26.modifiable)
    end
    if ____isBig_result_28 then
        return
    end
    local ____vim_b_buffer_29 = vim.b[buffer]
    local autoformat = ____vim_b_buffer_29.autoformat
    local autoimport = ____vim_b_buffer_29.autoimport
    local function on(value)
        return value ~= nil and value ~= false and value ~= 0
    end
    if on(autoimport) then
        ____exports.organiseImports(buffer, timeout)
    end
    local ____autoformat_30 = autoformat
    if ____autoformat_30 == nil then
        ____autoformat_30 = Ice.format_on_save
    end
    if on(____autoformat_30) then
        ____exports.format(buffer, timeout, false)
    end
end
return ____exports
