-- Generated from modules/features/comments/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local function add(place)
    return function() return require("floe.modules.features.comments.insert").add(place) end
end
____exports.default = defineModule({
    description = "Starts a comment above, below or at the end of the line",
    hosts = {"nvim", "vscode"},
    binds = bind(
        "gc",
        {
            bind(
                "O",
                add("above"),
                "Comment above"
            ),
            bind(
                "o",
                add("below"),
                "Comment below"
            ),
            bind(
                "A",
                add("end"),
                "Comment at the end of the line"
            )
        },
        "+comment",
        {within = "text", yields = true}
    )
})
return ____exports
