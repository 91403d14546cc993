-- Generated from src/lifecycle/import/compare/probe/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____snapshot = require("floe.lifecycle.import.compare.snapshot")
local BASE46 = ____snapshot.BASE46
local ____keys = require("floe.lifecycle.import.compare.probe.keys")
local mappings = ____keys.mappings
local noteStockKeys = ____keys.noteStockKeys
local seenKeys = ____keys.seenKeys
local ____plugins = require("floe.lifecycle.import.compare.probe.plugins")
local isFloe = ____plugins.isFloe
local lazyPlugins = ____plugins.lazyPlugins
local loaded = ____plugins.loaded
local originFinder = ____plugins.originFinder
local scriptName = ____plugins.scriptName
local wantedPlugins = ____plugins.wantedPlugins
local ____tools = require("floe.lifecycle.import.compare.probe.tools")
local attachServer = ____tools.attachServer
local formatsOnSave = ____tools.formatsOnSave
local formatters = ____tools.formatters
local loadTools = ____tools.loadTools
local nullFormatters = ____tools.nullFormatters
local servers = ____tools.servers
local TICK, STILL = 100, 300
--- How long an old config may take after VimEnter.
local PATIENCE = 5000
local function options(origin)
    local all = {}
    for name in pairs(vim.api.nvim_get_all_options_info()) do
        do
            local ok, value = pcall(vim.api.nvim_get_option_value, name, {scope = "global"})
            if not ok then
                goto __continue3
            end
            local info = vim.api.nvim_get_option_info2(name, {scope = "global"})
            local text = info.flaglist and (string.gsub(
                tostring(value),
                ",",
                ""
            )) or tostring(value)
            local parts = (info.commalist or info.flaglist) and vim.split(text, info.flaglist and "" or ",") or ({})
            table.sort(parts)
            local sorted = #parts > 0 and table.concat(
                vim.list.unique(parts),
                ","
            ) or tostring(value)
            all[name] = __TS__ObjectAssign(
                {},
                origin(
                    scriptName(info.last_set_sid),
                    info.last_set_linenr
                ),
                {value = value, sorted = sorted}
            )
        end
        ::__continue3::
    end
    return all
end
local function theme(origin)
    local chad = vim.tbl_get(
        loaded("nvconfig") or ({}),
        "base46",
        "theme"
    )
    local ____tostring_3 = tostring
    local ____temp_0
    if vim.g.colors_name == BASE46 then
        ____temp_0 = nil
    else
        ____temp_0 = vim.g.colors_name
    end
    local ____temp_0_1 = ____temp_0
    if ____temp_0_1 == nil then
        ____temp_0_1 = chad
    end
    local ____temp_0_1_2 = ____temp_0_1
    if ____temp_0_1_2 == nil then
        ____temp_0_1_2 = "default"
    end
    local name = ____tostring_3(____temp_0_1_2)
    local file = unpack(
        vim.api.nvim_get_runtime_file(("colors/" .. name) .. ".{lua,vim}", false),
        1,
        1
    )
    local colours = __TS__ArrayMap(
        {
            "Normal",
            "Comment",
            "String",
            "Function",
            "Statement",
            "Type"
        },
        function(____, group) return tostring(vim.api.nvim_get_hl(0, {name = group, link = group == "Normal"}).fg) end
    )
    return {
        name = name,
        background = vim.o.background,
        colours = table.concat(colours, " "),
        plugin = origin(file).plugin
    }
end
local function floeFacts()
    local facts = {
        servers = {},
        themes = {},
        colors = vim.fn.getcompletion("", "color")
    }
    for ____, ____value in ipairs(state.plan.servers) do
        local key = ____value.key
        local entry = ____value.entry
        facts.servers[entry.server or key] = key
    end
    for ____, ____value in ipairs(entries(state.plan.colorschemes)) do
        local key = ____value[1]
        local name = ____value[2].name
        if facts.themes[name] == nil or key == name then
            facts.themes[name] = key
        end
    end
    return facts
end
--- Waits for what plugins have put off, for as long as they go on mapping keys.
local function settle(buffer)
    do
        local round, before = 0, -1
        while round < 10 do
            local now = vim.tbl_count(mappings(buffer))
            if now == before then
                return
            end
            before = now
            vim.wait(STILL)
            round = round + 1
        end
    end
end
local function snapshot(buffer)
    local floe = isFloe()
    local function inBuffer(body)
        return {pcall(vim.api.nvim_buf_call, buffer, body)}
    end
    inBuffer(loadTools)
    do
        local round = 0
        while round < 2 do
            for ____, event in ipairs({"InsertEnter", "InsertLeave"}) do
                inBuffer(function() return vim.api.nvim_exec_autocmds(event, {}) end)
            end
            settle(buffer)
            round = round + 1
        end
    end
    inBuffer(function() return vim.api.nvim_exec_autocmds("BufEnter", {buffer = buffer, modeline = false}) end)
    local serverless = mappings(buffer)
    inBuffer(function() return attachServer(buffer) end)
    settle(buffer)
    local origin = originFinder()
    local ____wantedPlugins_result_10 = wantedPlugins()
    local ____vim_api_nvim_buf_call_result_11 = vim.api.nvim_buf_call(
        buffer,
        function() return options(origin) end
    )
    local ____tostring_5 = tostring
    local ____vim_g_mapleader_4 = vim.g.mapleader
    if ____vim_g_mapleader_4 == nil then
        ____vim_g_mapleader_4 = "\\"
    end
    local ____tostring_5_result_8 = ____tostring_5(____vim_g_mapleader_4)
    local ____tostring_7 = tostring
    local ____vim_g_maplocalleader_6 = vim.g.maplocalleader
    if ____vim_g_maplocalleader_6 == nil then
        ____vim_g_maplocalleader_6 = "\\"
    end
    local ____temp_12 = {
        mapleader = ____tostring_5_result_8,
        maplocalleader = ____tostring_7(____vim_g_maplocalleader_6)
    }
    local ____seenKeys_result_13 = seenKeys(buffer, serverless, origin)
    local ____theme_result_14 = theme(origin)
    local ____servers_result_15 = servers()
    local ____formatters_result_16 = formatters(buffer)
    local ____nullFormatters_result_17 = nullFormatters()
    local ____formatsOnSave_result_18 = formatsOnSave()
    local ____floe_9
    if floe then
        ____floe_9 = floeFacts()
    else
        ____floe_9 = nil
    end
    return __TS__ObjectAssign({}, ____wantedPlugins_result_10, {
        options = ____vim_api_nvim_buf_call_result_11,
        leaders = ____temp_12,
        keys = ____seenKeys_result_13,
        theme = ____theme_result_14,
        servers = ____servers_result_15,
        formatters = ____formatters_result_16,
        nullFormatters = ____nullFormatters_result_17,
        formatsOnSave = ____formatsOnSave_result_18,
        floe = ____floe_9
    })
end
local function firstError()
    local said = vim.fn.execute("messages")
    local fatal = string.match(said, "init%.lua:\n(E511[23]: [^\n]*)")
    return {failure = fatal or (string.match(said, "%f[%w]E%d+: [^\n]*")), stopped = fatal ~= nil}
end
--- Escape ends a prompt. `getchar()` cannot be seen from here, so a start that takes long gets one each second.
local function dismissPrompts(entered)
    local ticks = 0
    vim.uv.new_timer():start(
        TICK,
        TICK,
        function()
            local ____vim_api_nvim_get_mode_result_19 = vim.api.nvim_get_mode()
            local mode = ____vim_api_nvim_get_mode_result_19.mode
            local blocking = ____vim_api_nvim_get_mode_result_19.blocking
            local ____temp_20 = blocking or matches(mode, "^[cr]")
            if not ____temp_20 then
                ticks = ticks + 1
                ____temp_20 = ticks % 10 == 0 and not entered()
            end
            if ____temp_20 then
                vim.api.nvim_input("<Esc>")
            end
        end
    )
end
--- A timer also fires while the config waits for something. To wait in there for the config would be to wait for ever.
local function hasStarted(since)
    if isFloe() then
        return vim.g.floe_ready == true
    end
    local pending = (next(lazyPlugins())) ~= nil and vim.g.did_very_lazy ~= true
    return not pending and vim.api.nvim_eval("state('x')") == "" or vim.uv.now() - since > PATIENCE
end
--- Writes the snapshot, or why there is none, to a file. It exits at once, so that no hook saves a session.
function ____exports.arm(answer)
    local sample
    local entered
    noteStockKeys()
    dismissPrompts(function() return entered ~= nil end)
    local function poll()
        if vim.v.vim_did_enter == 1 then
            if entered == nil then
                entered = vim.uv.now()
            end
        end
        if entered == nil or not hasStarted(entered) then
            vim.defer_fn(poll, 20)
            return nil
        end
        local ____, result = pcall(function() return __TS__ObjectAssign(
            {},
            firstError(),
            snapshot(vim.fn.bufadd(sample))
        ) end)
        local file = io.open(answer, "w")
        if file ~= nil then
            file:write(vim.json.encode(result))
        end
        if file ~= nil then
            file:close()
        end
        local known, children = pcall(
            vim.api.nvim_get_proc_children,
            vim.uv.os_getpid()
        )
        for ____, child in ipairs(known and children or ({})) do
            vim.uv.kill(child, "sigkill")
        end
        os.exit(0)
    end
    sample = tostring(vim.uv.cwd()) .. "/sample.conf"
    poll()
end
return ____exports
