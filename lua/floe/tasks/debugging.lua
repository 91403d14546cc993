-- Generated from src/tasks/debugging.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayEvery = ____lualib.__TS__ArrayEvery
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local state = ____state.state
local ____choice = require("floe.language.choice")
local toolsFor = ____choice.toolsFor
local ____registry = require("floe.manager.registry")
local isInstalled = ____registry.isInstalled
local load = ____registry.load
local use = ____registry.use
--- Calls `proceed` once the debug module is on and installed. If it is off, one key turns it on.
function ____exports.withDebugger(proceed)
    local ____opt_0 = state.plan.allModules.debug
    if (____opt_0 and ____opt_0.enabled) ~= true then
        local agreed = vim.fn.confirm("Debugging is off. Turn it on?", "&Yes\n&No", 1) == 1
        vim.cmd("redraw")
        if not agreed then
            return
        end
        vim.cmd("Floe enable debug")
        local ____opt_2 = state.plan.allModules.debug
        if not (____opt_2 and ____opt_2.enabled) then
            return
        end
    end
    local wanted = __TS__ArrayFilter(
        {"dap", "dap-ui"},
        function(____, key)
            local ____opt_4 = state.plan.allPlugins[key]
            return ____opt_4 and ____opt_4.enabled
        end
    )
    if wanted[1] ~= "dap" then
        return notice("nvim-dap is off; see :Floe why dap", "warn")
    end
    if __TS__ArrayEvery(
        wanted,
        function(____, key) return isInstalled(key) end
    ) or isOffline() and isInstalled("dap") then
        return proceed()
    end
    if isOffline() then
        return notice("nvim-dap is not installed, and Floe is offline", "warn")
    end
    local buffer = vim.api.nvim_get_current_buf()
    notice("debugging goes on when its plugins have arrived")
    local function arrived()
        return isInstalled("dap") and vim.api.nvim_get_current_buf() == buffer and proceed()
    end
    listen(
        freshGroup("debugger"),
        "User",
        function() return vim.schedule(arrived) end,
        {pattern = "FloeInstalled", once = true}
    )
end
function ____exports.debugWith(buffer, configuration)
    local tool = unpack(
        toolsFor("debuggers", buffer),
        1,
        1
    )
    if not tool or not load("dap", "a task") then
        return notice("there is no debugger here; see :Floe why", "warn")
    end
    local ____opt_6 = state.plan.allModules.debug
    local ____temp_8 = ____opt_6 and ____opt_6.module.exports
    local typeOf = ____temp_8.typeOf
    use("dap").run(__TS__ObjectAssign(
        {
            request = "launch",
            type = typeOf(tool.name)
        },
        configuration
    ))
end
return ____exports
