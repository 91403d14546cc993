-- Generated from src/language/needs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____table = require("floe.util.table")
local entries = ____table.entries
local ____servers = require("floe.language.servers")
local serverNeed = ____servers.serverNeed
local ____tools = require("floe.language.tools")
local formatterNeed = ____tools.formatterNeed
function ____exports.allNeeds(plan)
    local needs = {}
    local function isOn(module)
        local ____opt_0 = plan.allModules[module]
        return (____opt_0 and ____opt_0.enabled) == true
    end
    for ____, server in ipairs(isOn("lsp") and plan.servers or ({})) do
        local ____server_enabled_2
        if server.enabled then
            ____server_enabled_2 = serverNeed(server)
        else
            ____server_enabled_2 = nil
        end
        local need = ____server_enabled_2
        if need then
            needs[need.bin] = need
        end
    end
    for ____, ____value in ipairs(entries(isOn("format") and plan.formatters or ({}))) do
        local tools = ____value[2]
        for ____, tool in ipairs(tools) do
            local ____needs_3, ____tool_bin_4 = needs, tool.bin
            if ____needs_3[____tool_bin_4] == nil then
                ____needs_3[____tool_bin_4] = formatterNeed(tool)
            end
        end
    end
    return __TS__ArrayMap(
        entries(needs),
        function(____, ____bindingPattern0)
            local need
            need = ____bindingPattern0[2]
            return need
        end
    )
end
return ____exports
