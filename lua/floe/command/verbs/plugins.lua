-- Generated from src/command/verbs/plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____events = require("floe.base.events")
local listen = ____events.listen
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local count = ____text.count
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____plugins = require("floe.inspect.plugins")
local pluginLines = ____plugins.pluginLines
local pluginRows = ____plugins.pluginRows
local ____local_work = require("floe.install.local_work")
local discard = ____local_work.discard
local ____old_pins = require("floe.install.old_pins")
local dropOldPins = ____old_pins.dropOldPins
local ____sync = require("floe.lifecycle.sync")
local sync = ____sync.sync
local ____background = require("floe.manager.background")
local cancel = ____background.cancel
local ____registry = require("floe.manager.registry")
local installedNames = ____registry.installedNames
local running = ____registry.running
local ____missing = require("floe.manager.missing")
local installMissing = ____missing.installMissing
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
local printJson = ____verb.printJson
local function restore(call)
    local failures = sync({"plugins"}, call.progress)
    call.print(#failures == 0 and "every plugin is at its pin" or table.concat(failures, "\n"))
    return #failures == 0
end
local ACTIONS = {
    restore = restore,
    install = function(call)
        local ____call_shell_0
        if call.shell then
            ____call_shell_0 = restore(call)
        else
            ____call_shell_0 = installMissing()
        end
        return ____call_shell_0
    end,
    unpin = function(call)
        local names = dropOldPins(state.plan)
        call.print(#names == 0 and "no plugin is held behind Floe's pin" or table.concat(names, ", ") .. ": now on Floe's pins")
        return #names == 0 or restore(call)
    end,
    cancel = function(call) return call.print(cancel() and "the install is cancelled" or "nothing is being installed") end,
    clean = function(call)
        if __TS__ArraySome(
            problems(),
            function(____, ____bindingPattern0)
                local file
                file = ____bindingPattern0.file
                return file ~= nil
            end
        ) then
            error("nothing is removed while your files have a problem; run :Floe check", 0)
        end
        local unused = {}
        for name in pairs(installedNames()) do
            local plugin = state.plan.allPlugins[name]
            if name ~= "lazy.nvim" and not (plugin and plugin.enabled) and not (plugin and plugin.resting) then
                unused[#unused + 1] = name
            end
        end
        for ____, name in ipairs(unused) do
            discard((paths.pluginRoot() .. "/") .. name)
        end
        call.print(vim.trim((("removed " .. count(#unused, "plugin")) .. " ") .. table.concat(unused, ", ")))
    end
}
local function show()
    local panel = openPanel(
        "Plugins",
        pluginLines(),
        "I: install  X: clean  R: restore  C: cancel  q: close"
    )
    local function refresh()
        local ____vim_api_nvim_win_is_valid_result_5 = vim.api.nvim_win_is_valid(panel.window)
        if ____vim_api_nvim_win_is_valid_result_5 then
            panel.fill(pluginLines())
            ____vim_api_nvim_win_is_valid_result_5 = true
        end
        return ____vim_api_nvim_win_is_valid_result_5
    end
    for lhs, action in pairs({I = "install", X = "clean", R = "restore", C = "cancel"}) do
        panel.on(
            lhs,
            action,
            function() return vim.cmd("Floe plugins " .. action) end
        )
    end
    local watcher
    watcher = listen(
        nil,
        "User",
        function() return refresh() or vim.api.nvim_del_autocmd(watcher) end,
        {pattern = {"FloePluginsAdded", "FloeInstalled"}}
    )
end
____exports.default = defineVerb({
    usage = "[install|clean|restore|unpin|cancel] [--json]",
    summary = "Show each plugin's source, commit and load time",
    args = {0, 1},
    flags = {json = true},
    background = true,
    complete = function() return sortedKeys(ACTIONS) end,
    run = function(call)
        local name = unpack(call.args, 1, 1)
        if name ~= nil then
            local result = (ACTIONS[name] or error(
                (("plugins has no action \"" .. name) .. "\"; it has ") .. table.concat(
                    sortedKeys(ACTIONS),
                    ", "
                ),
                0
            ))(call)
            if name == "restore" then
                vim.api.nvim_exec_autocmds("User", {pattern = "FloeInstalled", modeline = false})
            end
            return result
        end
        if call.flags.json ~= nil then
            printJson(
                call,
                pluginRows()
            )
        elseif call.shell then
            for ____, line in ipairs(pluginLines()) do
                call.print(line)
            end
        else
            local ____opt_6 = running.manager
            if (____opt_6 and ____opt_6.name) == "lazy" then
                vim.schedule(function() return vim.cmd("Lazy") end)
            else
                show()
            end
        end
    end
})
return ____exports
