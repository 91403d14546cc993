-- Generated from modules/features/git_conflicts/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
____exports.default = defineModule({
    description = "Keys to find and settle merge conflicts",
    binds = {
        bind(
            "]x",
            function() return require("floe.modules.features.git_conflicts.conflicts").move(1) end,
            "Next conflict",
            {within = "file", yields = true}
        ),
        bind(
            "[x",
            function() return require("floe.modules.features.git_conflicts.conflicts").move(-1) end,
            "Previous conflict",
            {within = "file", yields = true}
        ),
        bind(
            "<leader>gx",
            {
                bind(
                    "o",
                    function() return require("floe.modules.features.git_conflicts.conflicts").keep({"ours"}) end,
                    "Keep ours, the upper"
                ),
                bind(
                    "t",
                    function() return require("floe.modules.features.git_conflicts.conflicts").keep({"theirs"}) end,
                    "Keep theirs, the lower"
                ),
                bind(
                    "b",
                    function() return require("floe.modules.features.git_conflicts.conflicts").keep({"ours", "theirs"}) end,
                    "Keep both"
                ),
                bind(
                    "l",
                    function() return require("floe.modules.features.git_conflicts.conflicts").list() end,
                    "List the repository's",
                    {within = "main"}
                )
            },
            "+conflict",
            {within = "file", yields = true}
        )
    }
})
return ____exports
