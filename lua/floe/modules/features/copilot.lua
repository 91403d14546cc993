-- Generated from modules/features/copilot/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local later = ____api.later
local function typing(lhs, keys, name)
    return bind(lhs, keys, name, {mode = "i", passthrough = true})
end
local module
module = defineModule({
    description = "Inline suggestions from GitHub Copilot",
    optional = true,
    settings = {except = {"gitcommit", "gitrebase", "help"}},
    autocmds = {
        autocmd(
            {
                "BufReadPost",
                "BufNewFile",
                "BufFilePost",
                "BufWritePost",
                "FileType"
            },
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return later(
                    "copilot",
                    function() return require("floe.modules.features.copilot.server").serve(buf, module.settings.except) end
                )
            end
        ),
        autocmd(
            {"BufReadPre", "BufFilePre"},
            function(____bindingPattern0)
                local buf
                buf = ____bindingPattern0.buf
                return require("floe.modules.features.copilot.server").leave(buf)
            end
        )
    },
    binds = function() return {
        bind(
            "<leader>a",
            {
                bind(
                    "p",
                    function() return require("floe.modules.features.copilot.server").toggle(module.settings.except) end,
                    "Toggle Copilot",
                    {state = function() return require("floe.modules.features.copilot.server").isOn() end}
                ),
                bind(
                    "P",
                    function() return require("floe.modules.features.copilot.server").signIn() end,
                    "Sign in to Copilot"
                )
            },
            "+assistants"
        ),
        typing(
            "<C-l>",
            function() return require("floe.modules.features.copilot.server").accept() end,
            "Copilot: accept the suggestion"
        ),
        typing(
            "<A-n>",
            function() return require("floe.modules.features.copilot.server").cycle(1) end,
            "Copilot: next suggestion"
        ),
        typing(
            "<A-p>",
            function() return require("floe.modules.features.copilot.server").cycle(-1) end,
            "Copilot: previous suggestion"
        )
    } end,
    health = function() return require("floe.modules.features.copilot.server").health() end
})
____exports.default = module
return ____exports
