-- Generated from src/language/servers/life.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local toList = ____table.toList
local ____launch = require("floe.language.servers.launch")
local setting = ____launch.setting
local running = {}
--- By a client's config, which `:lsp restart` passes in again.
local launches = setmetatable({}, {__mode = "k"})
local SIGNALLED = 128
local function hasOutages()
    return _G.package.loaded["floe.language.servers.outages"] ~= nil
end
local function cancel(timer)
    if timer and not timer:is_closing() then
        timer:close()
    end
end
local function stopIfIdle(id)
    local entry, client, minutes = running[id], vim.lsp.get_client_by_id(id), setting("stop_idle_after")
    local function isIdle()
        return client ~= nil and (next(client.attached_buffers)) == nil
    end
    if not (entry and entry.launch.stoppable) or minutes <= 0 or not isIdle() then
        return
    end
    cancel(entry.idle)
    entry.idle = vim.defer_fn(
        function()
            local ____ = isIdle() and (client and client:stop(3000))
            return nil
        end,
        minutes * 60000
    )
end
listen(
    nil,
    "LspDetach",
    function(____bindingPattern0)
        local data
        data = ____bindingPattern0.data
        return vim.schedule(function() return stopIfIdle(data.client_id) end)
    end
)
--- Neovim clears only what was pushed for the attached buffers.
local function clearDiagnostics(____bindingPattern0)
    local id
    local name
    name = ____bindingPattern0.name
    id = ____bindingPattern0.id
    for namespace, ____temp_4 in pairs(vim.diagnostic.get_namespaces()) do
        local own
        own = ____temp_4.name
        if vim.startswith(
            own .. ".",
            ((("nvim.lsp." .. name) .. ".") .. tostring(id)) .. "."
        ) then
            vim.diagnostic.reset(namespace)
        end
    end
end
--- Called as the process ends, in a fast event. Returns whether no one had asked for that.
local function ended(client, launch, code, signal)
    local function stopping()
        local ____client__is_stopping_5 = client._is_stopping
        if ____client__is_stopping_5 == nil then
            ____client__is_stopping_5 = error("a client has no such field", 0)
        end
        return ____client__is_stopping_5
    end
    local died = relyOn("Neovim: vim.lsp.Client._is_stopping", stopping) == false
    local buffers = vim.tbl_keys(client.attached_buffers)
    local killed = signal ~= 0 and signal or (code > SIGNALLED and code < SIGNALLED + 32 and code - SIGNALLED or nil)
    local ____cancel_8 = cancel
    local ____opt_6 = running[client.id]
    ____cancel_8(____opt_6 and ____opt_6.idle)
    running[client.id] = nil
    vim.schedule(function()
        require("floe.language.servers.watching").forget(client.id)
        clearDiagnostics(client)
        if vim.v.exiting ~= vim.NIL then
            return
        end
        if died then
            require("floe.language.servers.outages").died(client, launch, buffers, {code = code, signal = killed})
        elseif hasOutages() then
            require("floe.language.servers.outages").dismiss(client)
        end
    end)
    return died
end
local function launchOf(given, options, program)
    local earlier = launches[given]
    local ____temp_11 = earlier and earlier.stoppable
    if ____temp_11 == nil then
        ____temp_11 = program ~= nil and options.attach ~= false
    end
    local stoppable = ____temp_11
    local enabled = given.name ~= nil and vim.lsp.is_enabled(given.name)
    return {
        given = earlier and earlier.given or given,
        options = earlier and earlier.options or options,
        program = program,
        stoppable = stoppable,
        enabled = enabled,
        at = 0
    }
end
--- Starts a server as `start` does, and stands between it and Neovim. `given` is `config` as it was before the gate.
function ____exports.follow(start, config, options, ____bindingPattern0)
    local program
    local given
    given = ____bindingPattern0.given
    program = ____bindingPattern0.program
    local ____config_16 = config
    local cmd = ____config_16.cmd
    local onExit = ____config_16.on_exit
    if type(cmd) ~= "function" and not (isTable(cmd) and type(cmd[1]) == "string") then
        return start(config, options)
    end
    local launch = launchOf(given, options, program)
    local own = {}
    local function begin(neovims, used)
        local ____temp_17 = {
            cmd,
            onExit,
            used,
            vim.uv.now()
        }
        used.cmd = ____temp_17[1]
        used.on_exit = ____temp_17[2]
        own.config = ____temp_17[3]
        launch.at = ____temp_17[4]
        local usual = require("floe.language.servers.watching").listening(
            neovims,
            function() return own.client end
        )
        local function exited(code, signal)
            own.exit = {code, signal}
            if own.client and ended(own.client, launch, code, signal) then
                usual.on_exit(0, 0)
            else
                usual.on_exit(code, signal)
            end
        end
        local dispatchers = __TS__ObjectAssign({}, usual, {on_exit = exited})
        if type(cmd) == "function" then
            return cmd(dispatchers, used)
        end
        return vim.lsp.rpc.start(cmd, dispatchers, {cwd = used.cmd_cwd, env = used.cmd_env, detached = used.detached})
    end
    local callbacks = __TS__ArrayMap(
        toList(onExit),
        function(____, callback) return function(code, signal, id)
            local ____callback_23 = callback
            local ____opt_18 = own.exit
            local ____temp_22 = ____opt_18 and ____opt_18[1] or code
            local ____opt_20 = own.exit
            return ____callback_23(____temp_22, ____opt_20 and ____opt_20[2] or signal, id)
        end end
    )
    local nameless = config.name == nil and type(cmd) ~= "function"
    local name = nameless and vim.fs.basename(cmd[1]) or config.name
    local id = start(
        __TS__ObjectAssign(
            {},
            config,
            {
                name = name,
                cmd = begin,
                on_exit = callbacks,
                capabilities = require("floe.language.servers.watching").capabilities(config)
            }
        ),
        nameless and __TS__ObjectAssign(
            {reuse_client = function() return false end},
            options
        ) or options
    )
    own.client = __TS__ArrayFind(
        vim.lsp.get_clients({_uninitialized = true}),
        function(____, client) return client.config == own.config end
    )
    if not own.client then
        return id
    end
    running[own.client.id] = {launch = launch}
    launches[own.client.config] = launch
    if hasOutages() then
        require("floe.language.servers.outages").started(own.client)
    end
    return id
end
return ____exports
