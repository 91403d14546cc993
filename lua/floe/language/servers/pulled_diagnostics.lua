-- Generated from src/language/servers/pulled_diagnostics.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local METHOD = "textDocument/diagnostic"
--- By buffer, and then by client.
local pulls = {}
local function pullsOf(buffer, client)
    local ____pulls_0, ____buffer_1 = pulls, buffer
    if ____pulls_0[____buffer_1] == nil then
        ____pulls_0[____buffer_1] = {}
    end
    local ____pulls_buffer_3, ____client_4 = pulls[buffer], client
    if ____pulls_buffer_3[____client_4] == nil then
        ____pulls_buffer_3[____client_4] = {cancelled = 0, items = {}}
    end
    return pulls[buffer][client]
end
local group = freshGroup("pulled_diagnostics")
listen(
    group,
    {"BufDelete", "BufWipeout"},
    function(____bindingPattern0)
        local buf
        buf = ____bindingPattern0.buf
        pulls[buf] = nil
        return nil
    end
)
listen(
    group,
    "LspRequest",
    function(event)
        local ____event_data_6 = event.data
        local client = ____event_data_6.client_id
        local id = ____event_data_6.request_id
        local request = ____event_data_6.request
        if request.type ~= "cancel" or request.method ~= METHOD or not vim.api.nvim_buf_is_loaded(request.bufnr) then
            return
        end
        local known = pullsOf(request.bufnr, client)
        known.cancelled = math.max(id, known.cancelled)
    end
)
local function handler(failure, result, context)
    if not vim.api.nvim_buf_is_loaded(context.bufnr or 0) then
        return
    end
    local ____pullsOf_result_7 = pullsOf(context.bufnr or 0, context.client_id)
    local cancelled = ____pullsOf_result_7.cancelled
    local items = ____pullsOf_result_7.items
    if (context.request_id or math.huge) <= cancelled then
        return
    end
    local provider = context.params.identifier or ""
    local report = result
    if (report and report.kind) == "full" then
        items[provider] = report.items
    elseif report and items[provider] then
        report = __TS__ObjectAssign({}, report, {kind = "full", items = items[provider]})
    end
    local ____opt_10 = vim.lsp.handlers[METHOD]
    if ____opt_10 ~= nil then
        ____opt_10(failure, report, context)
    end
end
--- For a server's config.
____exports.handlers = {[METHOD] = handler}
return ____exports
