-- Generated from src/command/verbs/theme.ts. Do not edit.
local ____exports = {}
local ____theme = require("floe.apply.theme")
local usableThemes = ____theme.usableThemes
local ____theme_picker = require("floe.ui.theme_picker")
local chooseTheme = ____theme_picker.chooseTheme
local pickTheme = ____theme_picker.pickTheme
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
____exports.default = defineVerb({
    usage = "[theme]",
    summary = "Pick a theme, and remember it",
    args = {0, 1},
    complete = usableThemes,
    run = function(call)
        local key = unpack(call.args, 1, 1)
        if key == nil then
            if not call.shell then
                return pickTheme()
            end
            for ____, theme in ipairs(usableThemes()) do
                call.print(theme)
            end
            return
        end
        chooseTheme(key)
        if call.shell then
            call.print("the theme is now " .. key)
        end
    end
})
return ____exports
