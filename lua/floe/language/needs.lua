-- Generated from src/language/needs.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____config = require("floe.language.servers.config")
local serverNeed = ____config.serverNeed
local ____need = require("floe.language.tools.need")
local formatterNeed = ____need.formatterNeed
local function costing(loss)
    return function(____bindingPattern0)
        local source
        local bin
        local name
        name = ____bindingPattern0.name
        bin = ____bindingPattern0.bin
        source = ____bindingPattern0.package
        return {bin = bin, package = source, cost = (loss .. " with ") .. name, quiet = true}
    end
end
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
    local hosts = {
        {"format", plan.formatters, formatterNeed},
        {
            "lint",
            plan.linters,
            costing("nothing is linted")
        },
        {
            "debug",
            plan.debuggers,
            costing("nothing can be debugged")
        }
    }
    for ____, ____value in ipairs(hosts) do
        local module = ____value[1]
        local offered = ____value[2]
        local need = ____value[3]
        for ____, ____value in ipairs(entries(isOn(module) and offered or ({}))) do
            local tools = ____value[2]
            for ____, tool in ipairs(tools) do
                local ____needs_3, ____tool_bin_4 = needs, tool.bin
                if ____needs_3[____tool_bin_4] == nil then
                    ____needs_3[____tool_bin_4] = need(tool)
                end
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
