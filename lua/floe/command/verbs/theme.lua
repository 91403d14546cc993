-- Generated from src/command/verbs/theme.ts. Do not edit.
local ____exports = {}
local ____theme_picker = require("floe.ui.theme_picker")
local chooseTheme = ____theme_picker.chooseTheme
local pickTheme = ____theme_picker.pickTheme
local usableThemes = ____theme_picker.usableThemes
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[theme]",
    summary = "Pick a theme, and remember it",
    args = {0, 1},
    complete = usableThemes,
    run = function(call)
        local key = unpack(call.args, 1, 1)
        if key ~= nil then
            chooseTheme(key)
        elseif call.shell then
            for ____, theme in ipairs(usableThemes()) do
                call.print(theme)
            end
        else
            pickTheme()
        end
    end
})
return ____exports
