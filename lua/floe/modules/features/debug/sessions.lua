-- Generated from modules/features/debug/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local isLoaded = ____api.isLoaded
local load = ____api.load
local notice = ____api.notice
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
local tools = ____api.tools
local use = ____api.use
local ____adapters = require("floe.modules.features.debug.adapters")
local ADAPTERS = ____adapters.ADAPTERS
local piped = ____adapters.piped
local ____telescope_dap = require("floe.modules.features.debug.telescope_dap")
local loadPicker = ____telescope_dap.loadPicker
local SIGNS = {DapBreakpoint = {text = "●", texthl = "DiagnosticError"}, DapBreakpointCondition = {text = "◆", texthl = "DiagnosticError"}, DapBreakpointRejected = {text = "○", texthl = "DiagnosticWarn"}, DapStopped = {text = "→", texthl = "DiagnosticWarn", linehl = "Visual"}}
local PLAIN = {icons = {expanded = "▾", collapsed = "▸", current_frame = "▸"}, controls = {icons = {
    pause = "pause",
    play = "run",
    step_into = "in",
    step_over = "over",
    step_out = "out",
    step_back = "back",
    run_last = "again",
    terminate = "stop",
    disconnect = "detach"
}}}
--- The program is looked for at each launch, since it depends on the project and may have just been installed.
local function starter(tool, adapter)
    local bin = tool.bin == tool.name and (adapter.bin or tool.bin) or tool.bin
    return function(start)
        local program = tools.find(
            bin,
            vim.api.nvim_buf_get_name(0)
        )
        if program ~= nil then
            return start(adapter.start(program))
        end
        notice(("cannot debug yet: " .. bin) .. " is missing", "warn")
        local need = {bin = bin, package = tool.package, cost = "nothing can be debugged with " .. tool.name}
        tools.request(
            need,
            function() return notice(tool.name .. " is installed; start debugging again") end
        )
    end
end
local function adapterOf(name)
    return ADAPTERS[name] or ({
        types = {name},
        start = function(program) return piped(program) end,
        configurations = {}
    })
end
____exports.typeOf = function(name) return adapterOf(name).types[1] end
local function addDebuggers(dap)
    for ____, filetype in ipairs(tables.sortedKeys(plan().debuggers)) do
        for ____, tool in ipairs(tools.candidates("debuggers", filetype)) do
            for ____, name in ipairs(adapterOf(tool.name).types) do
                local ____dap_adapters_0, ____name_1 = dap.adapters, name
                if ____dap_adapters_0[____name_1] == nil then
                    ____dap_adapters_0[____name_1] = starter(
                        tool,
                        adapterOf(tool.name)
                    )
                end
            end
        end
        for ____, ____value in ipairs(tools.choicesFor(
            "debuggers",
            filetype,
            vim.fn.getcwd()
        )) do
            local tool = ____value.tool
            for ____, each in ipairs(adapterOf(tool.name).configurations) do
                local ____dap_configurations_2, ____filetype_3 = dap.configurations, filetype
                if ____dap_configurations_2[____filetype_3] == nil then
                    ____dap_configurations_2[____filetype_3] = {}
                end
                local ____dap_configurations_filetype_5 = dap.configurations[filetype]
                ____dap_configurations_filetype_5[#____dap_configurations_filetype_5 + 1] = __TS__ObjectAssign(
                    {},
                    each,
                    {type = ____exports.typeOf(tool.name)}
                )
            end
        end
    end
end
--- It runs once, also where the user's own `config` has stood in for it, and leaves what that has set.
function ____exports.setup(withPanels)
    local dap = use("dap")
    if dap.listeners.on_config.floe then
        return
    end
    for name, sign in pairs(SIGNS) do
        local known = unpack(
            vim.fn.sign_getdefined(name),
            1,
            1
        )
        if not vim.startswith(known and known.texthl or "", "Dap") and not vim.startswith(known and known.texthl or "", "Diagnostic") then
            vim.fn.sign_define(name, sign)
        end
    end
    addDebuggers(dap)
    local function panels()
        return use("dapui")
    end
    dap.listeners.on_config.floe = function(config)
        if withPanels then
            vim.schedule(function() return load("dap-ui", "debug session") end)
        end
        return config
    end
    dap.listeners.after.event_initialized.floe = function()
        if withPanels and load("dap-ui", "debug session") then
            panels().open()
        end
        loadPicker()
    end
    dap.listeners.after.launch.floe = function(_, failure) return failure ~= nil and dap.repl.open() end
    for ____, event in ipairs({"event_terminated", "event_exited", "disconnect"}) do
        dap.listeners.before[event].floe = function()
            if withPanels and isLoaded("dap-ui") then
                panels().close()
            end
        end
    end
end
--- Every session passes here, whether a key, a launch.json or a test has started it.
function ____exports.guard()
    local dap = use("dap")
    dap.listeners.on_config.floe_trust = function(config)
        local agreed = askForTrust("Debugging") and askForTrust(
            "Debugging",
            vim.fn.getcwd()
        )
        return agreed and config or ({floe_trust = dap.ABORT})
    end
end
function ____exports.setupPanels(opts)
    setupPlugin(
        "dapui",
        vim.tbl_deep_extend("force", Ice.icons and ({}) or PLAIN, opts)
    )
end
function ____exports.askForCondition()
    vim.ui.input(
        {prompt = "Stop when: "},
        function(condition)
            if condition ~= nil and condition ~= "" then
                use("dap").set_breakpoint(condition)
            end
        end
    )
end
return ____exports
