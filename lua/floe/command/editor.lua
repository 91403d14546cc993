-- Generated from src/command/editor.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____events = require("floe.base.events")
local listen = ____events.listen
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ALIASES = {IceUpdate = "update", IceHealth = "doctor", IceColorscheme = "theme"}
local ICENVIM = {
    "IceAbout",
    "IceCheckIcons",
    "IceCheckPlugins",
    "IceRepeat",
    "IceTokei",
    "IceView",
    "IceYank",
    "LspInfo"
}
local function createIceCommands()
    for ____, name in ipairs(__TS__ArrayFilter(
        ICENVIM,
        function(____, each) return vim.fn.exists(":" .. each) ~= 2 end
    )) do
        local function run(call)
            return require("floe.foreign.icenvim.commands").perform(name, call)
        end
        vim.api.nvim_create_user_command(name, run, {nargs = "*", range = true, complete = "command", desc = "As in IceNvim"})
    end
end
function ____exports.createCommands()
    listen(nil, "CmdUndefined", createIceCommands, {pattern = ICENVIM, once = true})
    if ran.code then
        later("IceNvim's commands", createIceCommands)
    end
    vim.api.nvim_create_user_command(
        "Floe",
        function(____bindingPattern0)
            local fargs
            fargs = ____bindingPattern0.fargs
            return require("floe.command.dispatch").run(fargs)
        end,
        {
            nargs = "*",
            desc = "Run one of Floe's verbs",
            complete = function(lead, line, cursor) return require("floe.command.dispatch").complete(
                lead,
                string.sub(line, 1, cursor)
            ) end
        }
    )
    for alias, verb in pairs(ALIASES) do
        local function run(____bindingPattern0)
            local fargs
            fargs = ____bindingPattern0.fargs
            return require("floe.command.dispatch").run({
                verb,
                unpack(fargs)
            })
        end
        vim.api.nvim_create_user_command(alias, run, {nargs = "*", desc = "The same as :Floe " .. verb})
    end
end
return ____exports
