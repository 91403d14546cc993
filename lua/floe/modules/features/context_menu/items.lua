-- Generated from modules/features/context_menu/items.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local canPick = ____api.canPick
local contextMenu = ____api.contextMenu
local copyText = ____api.copyText
local pick = ____api.pick
local plan = ____api.plan
local servers = ____api.servers
local windows = ____api.windows
local SERVED = {
    {"d", "Go to definition", "definition"},
    {"R", "List references", "references"},
    {"r", "Rename", "rename"},
    {"a", "Code action", "codeAction"},
    {"h", "Documentation", "hover"}
}
function ____exports.open(extra)
    local items = {}
    for ____, ____value in ipairs(SERVED) do
        local key = ____value[1]
        local label = ____value[2]
        local method = ____value[3]
        if #vim.lsp.get_clients({bufnr = 0, method = "textDocument/" .. method}) > 0 then
            items[#items + 1] = {
                key = key,
                label = label,
                action = function() return servers.ask(method) end
            }
        end
    end
    local ____opt_0 = __TS__ArrayFind(
        plan().keys,
        function(____, key) return key.original == "<leader>lf" and not key.user end
    )
    local format = ____opt_0 and ____opt_0.rhs
    if type(format) == "function" then
        items[#items + 1] = {key = "f", label = "Format", action = format}
    end
    if canPick() then
        items[#items + 1] = {
            key = "w",
            label = "Search for this word",
            action = function() return pick("word") end
        }
    end
    local path = vim.api.nvim_buf_get_name(0)
    if path ~= "" then
        items[#items + 1] = {
            key = "y",
            label = "Copy the path",
            action = function() return copyText(path, "the path") end
        }
    end
    items[#items + 1] = {
        key = "c",
        label = "Close the buffer",
        action = function() return windows.closeBuffer() end
    }
    local ____contextMenu_3 = contextMenu
    local ____array_2 = __TS__SparseArrayNew(unpack(items))
    __TS__SparseArrayPush(
        ____array_2,
        unpack(extra)
    )
    ____contextMenu_3({__TS__SparseArraySpread(____array_2)})
end
return ____exports
