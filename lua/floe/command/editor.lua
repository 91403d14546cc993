-- Generated from src/command/editor.ts. Do not edit.
local ____exports = {}
local ALIASES = {IceUpdate = "update", IceHealth = "doctor", IceColorscheme = "theme"}
function ____exports.createCommands()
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
