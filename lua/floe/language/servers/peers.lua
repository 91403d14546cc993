-- Generated from src/language/servers/peers.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____config = require("floe.language.servers.config")
local isRegistered = ____config.isRegistered
local function nameOf(____bindingPattern0)
    local entry
    local key
    key = ____bindingPattern0.key
    entry = ____bindingPattern0.entry
    return entry.server or key
end
local function planned(name)
    return __TS__ArrayFind(
        state.plan.servers,
        function(____, each) return nameOf(each) == name end
    )
end
--- Those that were enabled before Floe took them in hand, and so by the user.
local direct = {}
local function isChosen(name)
    local ____G_package_loaded_0 = _G.package.loaded
    local lsp = ____G_package_loaded_0["vim.lsp"]
    local older = ____G_package_loaded_0["lspconfig.configs"]
    if lsp == nil or not vim.lsp.is_enabled(name) then
        direct[name] = nil
    elseif not isRegistered(name) then
        direct[name] = true
    end
    local server = planned(name)
    local ____temp_6 = direct[name] ~= nil or (server and server.offered) == true and server.enabled
    if not ____temp_6 then
        local ____older_5 = older
        if ____older_5 then
            local ____opt_3 = rawget(older, name)
            ____older_5 = ____opt_3 and ____opt_3.manager
        end
        ____temp_6 = not not ____older_5
    end
    return ____temp_6
end
--- Floe has vtsls only for Vue. The user's is also for the files of the server whose job it does.
local function widen(peer, usual)
    if peer and peer.filetypes and vim.tbl_get(peer.entry, "setup", "filetypes") == nil then
        local ____peer_11 = peer
        local ____vim_list_unique_10 = vim.list.unique
        local ____array_9 = __TS__SparseArrayNew(unpack(peer.filetypes))
        __TS__SparseArrayPush(
            ____array_9,
            unpack(toList(usual.filetypes))
        )
        ____peer_11.filetypes = ____vim_list_unique_10({__TS__SparseArraySpread(____array_9)})
    end
end
--- Brings the plan up to date, and returns whether that has changed it.
function ____exports.yieldToPeers()
    local changed = false
    for ____, server in ipairs(state.plan.servers) do
        do
            local ____server_entry_12 = server.entry
            local peers = ____server_entry_12.peers
            local switched = ____server_entry_12.enabled
            if type(peers) ~= "string" then
                goto __continue11
            end
            local chosen = __TS__ArrayFilter(
                vim.split(peers, "%s+"),
                function(____, each) return isChosen(each) end
            )
            for ____, name in ipairs(chosen) do
                widen(
                    planned(name),
                    server
                )
            end
            local ____temp_13
            if isChosen(nameOf(server)) or switched ~= nil then
                ____temp_13 = nil
            else
                ____temp_13 = chosen[1]
            end
            local peer = ____temp_13
            if peer == server.peer or not server.enabled and server.peer == nil then
                goto __continue11
            end
            local ____temp_14 = {peer, peer == nil, true}
            server.peer = ____temp_14[1]
            server.enabled = ____temp_14[2]
            changed = ____temp_14[3]
            server.reason = peer == nil and "you have asked for it" or ("you have asked for " .. peer) .. ", which does its job"
        end
        ::__continue11::
    end
    return changed
end
return ____exports
