-- Generated from src/language/pulled_diagnostics.ts. Do not edit.
local ____exports = {}
local ____events = require("floe.core.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local METHOD = "textDocument/diagnostic"
--- The newest cancelled request, by client and buffer. Neovim cancels all that are pending, and then asks anew.
local cancelled = {}
listen(
    freshGroup("pulled_diagnostics"),
    "LspRequest",
    function(event)
        local ____event_data_0 = event.data
        local client = ____event_data_0.client_id
        local id = ____event_data_0.request_id
        local request = ____event_data_0.request
        if request.type ~= "cancel" or request.method ~= METHOD then
            return
        end
        local key = (tostring(client) .. " ") .. tostring(request.bufnr)
        cancelled[key] = math.max(id, cancelled[key] or 0)
    end
)
local function unlessCancelled(failure, result, context)
    if (context.request_id or math.huge) <= (cancelled[(tostring(context.client_id) .. " ") .. tostring(context.bufnr)] or 0) then
        return
    end
    local ____opt_1 = vim.lsp.handlers[METHOD]
    if ____opt_1 ~= nil then
        ____opt_1(failure, result, context)
    end
end
--- For a server's config.
____exports.handlers = {[METHOD] = unlessCancelled}
return ____exports
