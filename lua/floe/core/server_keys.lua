-- Generated from src/core/server_keys.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local ____exports = {}
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____places = require("floe.core.places")
local showPlaces = ____places.showPlaces
local visit = ____places.visit
local function serving(method)
    return vim.lsp.get_clients({bufnr = 0, method = "textDocument/" .. method})[1]
end
--- Two servers may well name the same place.
local function listed(title, jump)
    if jump == nil then
        jump = true
    end
    return {on_list = function(____bindingPattern0)
        local items
        items = ____bindingPattern0.items
        local places = vim.list.unique(
            items,
            function(____bindingPattern0)
                local col
                local lnum
                local filename
                filename = ____bindingPattern0.filename
                lnum = ____bindingPattern0.lnum
                col = ____bindingPattern0.col
                return (((filename .. ":") .. tostring(lnum)) .. ":") .. tostring(col)
            end
        )
        if jump and #places == 1 then
            visit(places[1])
        else
            showPlaces(title, places)
        end
    end}
end
local function listCalls(client, way)
    local function show(_, calls)
        local ____calls_4 = calls
        if ____calls_4 == nil then
            ____calls_4 = {}
        end
        local locations = __TS__ArrayFlatMap(
            ____calls_4,
            function(____, ____bindingPattern0)
                local fromRanges
                local to
                local from
                from = ____bindingPattern0.from
                to = ____bindingPattern0.to
                fromRanges = ____bindingPattern0.fromRanges
                return from and __TS__ArrayMap(
                    fromRanges,
                    function(____, range) return {uri = from.uri, range = range} end
                ) or ({{uri = to and to.uri, range = to and to.selectionRange}})
            end
        )
        if #locations == 0 then
            return notice(("no " .. way) .. " calls were found")
        end
        local title = way == "incoming" and "Incoming calls" or "Outgoing calls"
        showPlaces(
            title,
            vim.lsp.util.locations_to_items(locations, client.offset_encoding)
        )
    end
    local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
    client:request(
        "textDocument/prepareCallHierarchy",
        position,
        function(_, items)
            local ____items_5 = items
            if ____items_5 == nil then
                ____items_5 = {}
            end
            local item = ____items_5[1]
            if item then
                client:request(("callHierarchy/" .. way) .. "Calls", {item = item}, show)
            else
                notice("there is no function at the cursor")
            end
        end
    )
end
local REQUESTS = {
    definition = function() return vim.lsp.buf.definition(listed("Definitions")) end,
    typeDefinition = function() return vim.lsp.buf.type_definition(listed("Type definitions")) end,
    implementation = function() return vim.lsp.buf.implementation(listed("Implementations")) end,
    references = function() return vim.lsp.buf.references(
        nil,
        listed("References", false)
    ) end,
    incomingCalls = function(client) return listCalls(client, "incoming") end,
    outgoingCalls = function(client) return listCalls(client, "outgoing") end,
    rename = function() return vim.lsp.buf.rename() end,
    codeAction = function() return vim.lsp.buf.code_action({filter = function(____bindingPattern0)
        local disabled
        disabled = ____bindingPattern0.disabled
        return disabled == nil
    end}) end,
    hover = function() return vim.lsp.buf.hover() end
}
--- What has become of the buffer's servers that have died and are not back yet.
____exports.outagesOf = function(buffer)
    local ____vim_tbl_values_9 = vim.tbl_values
    local ____opt_6 = vim.b[buffer]
    local ____temp_8 = ____opt_6 and ____opt_6.floe_outages
    if ____temp_8 == nil then
        ____temp_8 = {}
    end
    return ____vim_tbl_values_9(____temp_8)
end
--- Asks the buffer's servers, and shows the answer as Floe's keys do.
function ____exports.ask(request)
    local client = serving(vim.endswith(request, "Calls") and "prepareCallHierarchy" or request)
    local send = REQUESTS[request]
    if client then
        send(client)
    else
        notice(____exports.outagesOf(0)[1] or ("no server here answers " .. request) .. " requests")
    end
end
--- `gd`, which keeps Vim's meaning where the only servers are linters.
function ____exports.definitionOrSearch()
    if serving("definition") or #____exports.outagesOf(0) > 0 then
        ____exports.ask("definition")
    else
        vim.api.nvim_feedkeys(
            tostring(vim.v.count > 0 and vim.v.count or "") .. "gd",
            "in",
            false
        )
    end
end
return ____exports
