-- Generated from src/foreign/null_ls.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local ____registry = require("floe.manager.registry")
local use = ____registry.use
function ____exports.mend(folder)
    local ____opt_0 = (read(folder .. "/lua/null-ls/client.lua"))
    if not (____opt_0 and __TS__StringIncludes((read(folder .. "/lua/null-ls/client.lua")), "supports_method = function(method)")) then
        return
    end
    local lsp = use("vim.lsp")
    if lsp._request_name_to_capability == nil then
        lsp._request_name_to_capability = relyOn(
            "Neovim: _request_name_to_server_capability",
            function()
                local ____use_result__request_name_to_server_capability_2 = use("vim.lsp.protocol")._request_name_to_server_capability
                if ____use_result__request_name_to_server_capability_2 == nil then
                    ____use_result__request_name_to_server_capability_2 = {}
                end
                return ____use_result__request_name_to_server_capability_2
            end
        )
    end
    local options = use("null-ls.config").get()
    local own = options.on_init
    options.on_init = function(client, result)
        local supports = client.supports_method
        client.supports_method = function(first, second)
            local ____temp_3
            if first == client then
                ____temp_3 = second
            else
                ____temp_3 = first
            end
            return supports(____temp_3)
        end
        for ____, name in ipairs({"request", "notify"}) do
            local method = client[name]
            client[name] = function(first, ...)
                local ____temp_4
                if first == client then
                    ____temp_4 = method(first, ...)
                else
                    ____temp_4 = method(client, first, ...)
                end
                return ____temp_4
            end
        end
        if own ~= nil then
            own(client, result)
        end
    end
end
return ____exports
