-- Generated from modules/features/git_conflicts/index.ts. Do not edit.
local ____exports = {}
local module
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local function colour(____bindingPattern0)
    local buf
    buf = ____bindingPattern0.buf
    if module.settings.colours and not isBig(buf) and vim.fn.search("^<<<<<<<", "cnw") > 0 then
        require("floe.modules.features.git_conflicts.colours").watch(buf)
    end
end
module = defineModule({
    description = "Colours for merge conflicts, and keys to find and settle them",
    settings = {colours = true},
    autocmds = {autocmd("BufReadPost", colour)},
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
____exports.default = module
return ____exports
