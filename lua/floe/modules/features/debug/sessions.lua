-- Generated from modules/features/debug/sessions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local askForTrust = ____api.askForTrust
local notice = ____api.notice
local plan = ____api.plan
local tables = ____api.tables
local tasks = ____api.tasks
local tools = ____api.tools
local use = ____api.use
local windows = ____api.windows
local ____adapters = require("floe.modules.features.debug.adapters")
local ADAPTERS = ____adapters.ADAPTERS
local piped = ____adapters.piped
local ____launch_json = require("floe.modules.features.debug.launch_json")
local launchConfigurations = ____launch_json.launchConfigurations
local ____panels = require("floe.modules.features.debug.panels")
local tiePanels = ____panels.tiePanels
local ____telescope_dap = require("floe.modules.features.debug.telescope_dap")
local loadPicker = ____telescope_dap.loadPicker
local ____values = require("floe.modules.features.debug.values")
local showValues = ____values.showValues
local SIGNS = {DapBreakpoint = {text = "●", texthl = "DiagnosticError"}, DapBreakpointCondition = {text = "◆", texthl = "DiagnosticError"}, DapBreakpointRejected = {text = "○", texthl = "DiagnosticWarn"}, DapStopped = {text = "→", texthl = "DiagnosticWarn", linehl = "Visual"}}
local function adapterOf(name)
    return ADAPTERS[name] or ({
        types = {name},
        start = function(program) return piped(program) end,
        configurations = {}
    })
end
local function binOf(____bindingPattern0)
    local name
    local bin
    bin = ____bindingPattern0.bin
    name = ____bindingPattern0.name
    return bin == name and (adapterOf(name).bin or bin) or bin
end
--- The programs are looked for at each launch, since they depend on the project and may have just been installed.
local function starter(able)
    local function begin(start, installing)
        local reason
        for ____, tool in ipairs(able) do
            local adapter, program = adapterOf(tool.name), tools.find(
                binOf(tool),
                vim.api.nvim_buf_get_name(0)
            )
            local ____temp_2
            if program == nil then
                ____temp_2 = nil
            else
                local ____opt_0 = adapter.unfit
                ____temp_2 = ____opt_0 and ____opt_0(program)
            end
            local unfit = ____temp_2
            local function enrich(config, proceed)
                local own = vim.deepcopy(config)
                local ____opt_3 = adapter.translate
                if ____opt_3 ~= nil then
                    ____opt_3(own)
                end
                proceed(own)
            end
            if program ~= nil and unfit == nil then
                return start(__TS__ObjectAssign(
                    {},
                    adapter.start(program),
                    {enrich_config = enrich}
                ))
            end
            if reason == nil then
                reason = unfit
            end
        end
        local tool = able[1]
        notice(
            reason or ("cannot debug yet: " .. binOf(tool)) .. " is missing",
            "warn"
        )
        local need = {
            bin = binOf(tool),
            package = tool.package,
            cost = "nothing can be debugged with " .. tool.name
        }
        if reason == nil and installing then
            tools.request(
                need,
                function() return begin(start, false) end
            )
        end
    end
    return function(start) return begin(start, true) end
end
____exports.typeOf = function(name) return adapterOf(name).types[1] end
local function addDebuggers(dap)
    local filetypes = tables.sortedKeys(plan().debuggers)
    local all = vim.list.unique(
        __TS__ArrayFlatMap(
            filetypes,
            function(____, each) return tools.candidates("debuggers", each) end
        ),
        function(____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    for ____, ____type in ipairs(__TS__ArrayFlatMap(
        all,
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return adapterOf(name).types
        end
    )) do
        local own = __TS__ArrayFilter(
            all,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return __TS__ArrayIncludes(
                    adapterOf(name).types,
                    ____type
                )
            end
        )
        local ____dap_adapters_9, ____type_10 = dap.adapters, ____type
        if ____dap_adapters_9[____type_10] == nil then
            local ____starter_8 = starter
            local ____array_7 = __TS__SparseArrayNew(unpack(own))
            __TS__SparseArrayPush(
                ____array_7,
                unpack(__TS__ArrayFilter(
                    all,
                    function(____, ____bindingPattern0)
                        local name
                        name = ____bindingPattern0.name
                        local ____opt_5 = adapterOf(name).accepts
                        return (____opt_5 and __TS__ArrayIncludes(
                            adapterOf(name).accepts,
                            ____type
                        )) == true
                    end
                ))
            )
            ____dap_adapters_9[____type_10] = ____starter_8({__TS__SparseArraySpread(____array_7)})
        end
    end
    for ____, filetype in ipairs(filetypes) do
        for ____, ____value in ipairs(tools.choicesFor(
            "debuggers",
            filetype,
            vim.fn.getcwd()
        )) do
            local tool = ____value.tool
            for ____, each in ipairs(adapterOf(tool.name).configurations) do
                local ____dap_configurations_11, ____filetype_12 = dap.configurations, filetype
                if ____dap_configurations_11[____filetype_12] == nil then
                    ____dap_configurations_11[____filetype_12] = {}
                end
                local ____dap_configurations_filetype_14 = dap.configurations[filetype]
                ____dap_configurations_filetype_14[#____dap_configurations_filetype_14 + 1] = __TS__ObjectAssign(
                    {},
                    each,
                    {type = ____exports.typeOf(tool.name)}
                )
            end
        end
    end
end
--- nvim-dap would take the window that was last in use, which may be a panel.
local function showFrame(buffer, line, column)
    local shown = vim.api.nvim_get_current_buf() == buffer and vim.api.nvim_get_current_win() or vim.fn.bufwinid(buffer)
    local window = shown >= 0 and shown or windows.forFile()
    vim.api.nvim_win_set_buf(window, buffer)
    vim.api.nvim_win_call(
        window,
        function()
            vim.fn.cursor(line, column)
            return vim.cmd("normal! zv")
        end
    )
    if vim.bo.filetype == "dap-repl" then
        return
    end
    if vim.bo.buftype == "terminal" then
        vim.cmd("stopinsert")
    end
    vim.api.nvim_set_current_win(window)
end
--- It runs once, also where the user's own `config` has stood in for it, and leaves what that has set.
function ____exports.setup(settings)
    local dap = use("dap")
    if dap.listeners.after.launch.floe then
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
    if vim.o.switchbuf == "uselast" then
        local ____dap_defaults_fallback_19, ____switchbuf_20 = dap.defaults.fallback, "switchbuf"
        if ____dap_defaults_fallback_19[____switchbuf_20] == nil then
            ____dap_defaults_fallback_19[____switchbuf_20] = showFrame
        end
    end
    dap.providers.configs["dap.launch.json"] = function(buffer) return launchConfigurations(buffer, dap) end
    if settings.panels then
        tiePanels(dap)
    end
    if settings.values then
        showValues(dap)
    end
    dap.listeners.after.event_initialized.floe = function() return loadPicker() end
    dap.listeners.after.event_exited.floe = function(_, body) return notice("the program has ended, with exit code " .. tostring(body.exitCode or 0)) end
    dap.listeners.after.launch.floe = function(_, failure) return failure ~= nil and dap.repl.open({height = tasks.paneHeight()}) end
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
