-- Generated from modules/features/agent/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function send(what)
    return function() return require("floe.modules.features.agent.sessions").send(
        module.settings,
        require("floe.modules.features.agent.messages")[what]
    ) end
end
module = defineModule({
    description = "A terminal coding agent in a side split, one for each project",
    optional = true,
    settings = {command = {}, width = 0.4},
    binds = function() return bind(
        "<leader>a",
        {
            bind(
                "a",
                function() return require("floe.modules.features.agent.sessions").toggle(module.settings) end,
                "Toggle the agent"
            ),
            bind(
                "s",
                send("place"),
                "Send this place or selection",
                {mode = {"n", "x"}}
            ),
            bind(
                "d",
                send("diagnostics"),
                "Send the diagnostics"
            ),
            bind(
                "t",
                send("failingTest"),
                "Send the failing test"
            ),
            bind(
                "r",
                function() return require("floe.modules.features.agent.review").toggle(require("floe.modules.features.agent.sessions").baseline()) end,
                "Review the changes since the agent started"
            )
        },
        "+assistants",
        {within = "any"}
    ) end,
    health = function() return require("floe.modules.features.agent.sessions").health(module.settings) end
})
____exports.default = module
return ____exports
