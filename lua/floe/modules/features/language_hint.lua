-- Generated from modules/features/language_hint/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local later = ____api.later
____exports.default = defineModule({
    description = "Says once how to turn a language on, when a file of it is opened",
    binds = bind(
        "<leader>L",
        function() return require("floe.modules.features.language_hint.hint").turnOn() end,
        "Turn this file's language on",
        {within = "file", yields = true}
    ),
    autocmds = {autocmd(
        "FileType",
        function(____bindingPattern0)
            local match
            local buf
            buf = ____bindingPattern0.buf
            match = ____bindingPattern0.match
            local ____opt_0 = vim.bo[buf]
            return (____opt_0 and ____opt_0.buftype) == "" and later(
                "language hint",
                function() return require("floe.modules.features.language_hint.hint").hint(match) end
            )
        end
    )}
})
return ____exports
