-- Generated from src/apply/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayPush = ____lualib.__TS__ArrayPush
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____profile = require("floe.base.profile")
local timed = ____profile.timed
local ____state = require("floe.base.state")
local inVsCode = ____state.inVsCode
local state = ____state.state
local ____effects = require("floe.config.effects")
local recording = ____effects.recording
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____big_files = require("floe.core.big_files")
local watchSizes = ____big_files.watchSizes
local ____filetypes = require("floe.core.filetypes")
local gatheringFiletypes = ____filetypes.gatheringFiletypes
local ____private_files = require("floe.core.private_files")
local watchPrivateFiles = ____private_files.watchPrivateFiles
local ____root = require("floe.core.root")
local followRoots = ____root.followRoots
local ____registry = require("floe.manager.registry")
local arrivalListeners = ____registry.arrivalListeners
local beginListeners = ____registry.beginListeners
local onLoad = ____registry.onLoad
local ____start = require("floe.manager.start")
local locatePlugins = ____start.locatePlugins
local startManager = ____start.startManager
local ____guards = require("floe.trust.guards")
local guardPath = ____guards.guardPath
local ____actions = require("floe.apply.actions")
local runPostActions = ____actions.runPostActions
local runPreActions = ____actions.runPreActions
local ____index = require("floe.apply.keys")
local finishKeys = ____index.finishKeys
local syncKeys = ____index.syncKeys
local withdrawCrowded = ____index.withdrawCrowded
local ____place = require("floe.apply.keys.place")
local settleKeys = ____place.settleKeys
local ____theme = require("floe.apply.theme")
local applyTheme = ____theme.applyTheme
local function createRows(____bindingPattern0)
    local cmds
    local autocmds
    local name
    name = ____bindingPattern0.name
    autocmds = ____bindingPattern0.autocmds
    cmds = ____bindingPattern0.cmds
    local label = "module " .. name
    local group = #autocmds > 0 and freshGroup("module." .. name) or nil
    for ____, row in ipairs(autocmds) do
        attempt(
            label,
            function()
                local event, pattern, action = row[1], row[2], row[3]
                local options = {
                    group = group,
                    pattern = pattern,
                    once = row.once,
                    nested = row.nested,
                    desc = row.desc
                }
                if type(action) == "string" then
                    vim.api.nvim_create_autocmd(
                        event,
                        __TS__ObjectAssign({}, options, {command = action})
                    )
                else
                    listen(
                        group,
                        event,
                        function(fired) return attempt(
                            label,
                            function() return action(fired) end
                        ) end,
                        options
                    )
                end
            end
        )
    end
    for ____, row in ipairs(cmds) do
        attempt(
            label,
            function() return vim.api.nvim_create_user_command(row[1], row[2], row[3] or ({})) end
        )
    end
end
local function runHooks(modules, hook)
    for ____, ____value in ipairs(modules) do
        local name = ____value.name
        local module = ____value.module
        local builtin = ____value.builtin
        do
            local run = module[hook]
            if run == nil then
                goto __continue14
            end
            local function call()
                timed(
                    "module",
                    name,
                    function() return attempt(
                        "module " .. name,
                        function() return run(module) end
                    ) end
                )
                return nil
            end
            if builtin then
                call()
            else
                recording(call)
            end
        end
        ::__continue14::
    end
end
local function watchFiletypes(plan)
    local group = freshGroup("filetypes")
    for ____, ____value in ipairs(plan.filetypes) do
        local pattern = ____value[1]
        local callback = ____value[2]
        listen(
            group,
            "FileType",
            function(event) return attempt(
                "ft." .. pattern,
                function() return callback(event) end
            ) end,
            {pattern = pattern}
        )
    end
end
local withdrawalDue = false
--- Only the user's own code can have mapped what is in the way of a default.
local function withdrawSoon()
    if withdrawalDue or not ran.code then
        return
    end
    withdrawalDue = true
    later(
        "keys",
        function()
            withdrawalDue = false
            withdrawCrowded()
        end
    )
end
local function watchWorld()
    require("floe.core.doors").watchDoors()
    require("floe.core.lost_folder").watchFolder(function(from, to) return require("floe.language.servers.moves").moveBuffers(from, to) end)
end
function ____exports.apply(plan)
    if not inVsCode() then
        followRoots()
    end
    if not inVsCode() then
        later("doors", watchWorld)
    end
    watchSizes()
    watchPrivateFiles()
    guardPath()
    __TS__ArrayPush(
        arrivalListeners,
        syncKeys,
        applyTheme,
        function() return ran.code and require("floe.language.offers").takeOffers() end
    )
    afterRequire(
        "vim.lsp",
        function() return require("floe.language.servers.gate").install() end
    )
    for ____, planned in ipairs(plan.modules) do
        createRows(planned)
    end
    watchFiletypes(plan)
    if state.plugins then
        attempt(
            "plugins",
            function() return locatePlugins(plan) end
        )
    end
    if ran.code then
        attempt(
            "keys",
            function() return require("floe.apply.keys.users").claimMapped() end
        )
    end
    attempt("keys", syncKeys)
    beginListeners[#beginListeners + 1] = settleKeys
    later(
        "keys",
        function()
            finishKeys()
            return require("floe.apply.keys.lookahead").shieldNextKey()
        end
    )
    gatheringFiletypes(function() return runHooks(plan.modules, "setup") end)
    runPreActions(plan)
    if ran.code then
        attempt(
            "keys",
            function()
                require("floe.apply.keys.users").watch()
                return require("floe.apply.keys.users").beforePlugins()
            end
        )
    end
    if state.plugins then
        timed(
            "phase",
            "manager",
            function() return attempt("plugins", startManager) end
        )
    end
    if ran.code then
        attempt(
            "keys",
            function() return require("floe.apply.keys.users").afterPlugins() end
        )
    end
    if ran.code then
        require("floe.apply.roles").watchRoles()
    end
    if ran.code then
        afterRequire(
            "vim.lsp",
            function() return require("floe.language.servers.direct").watchEnabling(function() return require("floe.language.servers.peers").yieldToPeers() and require("floe.language.servers").refresh() end) end
        )
    end
    if ran.code then
        later(
            "what specs ask for",
            function() return require("floe.language.offers").takeOffers() end
        )
    end
    if state.plugins then
        later(
            "missing plugins",
            function() return require("floe.manager.missing").checkAndInstall() end
        )
    end
    timed(
        "phase",
        "theme",
        function() return attempt("theme", applyTheme) end
    )
    runHooks(plan.modules, "config")
    if ran.code then
        require("floe.apply.keys.users").claimDeclared()
    end
    runPostActions()
    withdrawSoon()
    onLoad(withdrawSoon)
end
--- Moves a running editor from one plan to the next. `adoptPlugins` stands where the manager's start did.
function ____exports.reapply(plan, before, adoptPlugins)
    for ____, ____value in ipairs(before.modules) do
        local name = ____value.name
        local autocmds = ____value.autocmds
        local cmds = ____value.cmds
        if #autocmds > 0 then
            freshGroup("module." .. name)
        end
        for ____, row in ipairs(cmds) do
            pcall(function() return vim.api.nvim_del_user_command(row[1]) end)
        end
    end
    for ____, planned in ipairs(plan.modules) do
        createRows(planned)
    end
    watchFiletypes(plan)
    attempt("keys", syncKeys)
    local due = __TS__ArrayFilter(
        plan.modules,
        function(____, ____bindingPattern0)
            local builtin
            local name
            name = ____bindingPattern0.name
            builtin = ____bindingPattern0.builtin
            local ____temp_2 = not builtin
            if not ____temp_2 then
                local ____opt_0 = before.allModules[name]
                ____temp_2 = not (____opt_0 and ____opt_0.enabled)
            end
            return ____temp_2
        end
    )
    runHooks(due, "setup")
    runPreActions(plan)
    attempt("plugins", adoptPlugins)
    runHooks(due, "config")
    if ran.code then
        attempt(
            "keys",
            function() return require("floe.apply.keys.users").watch() end
        )
    end
    if ran.code then
        attempt(
            "what specs ask for",
            function() return require("floe.language.offers").takeOffers() end
        )
    end
    runPostActions()
    withdrawSoon()
end
return ____exports
