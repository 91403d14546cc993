-- Generated from modules/features/sticky_context.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local isBig = ____api.isBig
local isLoaded = ____api.isLoaded
local plugin = ____api.plugin
local use = ____api.use
local function context()
    return use("treesitter-context")
end
____exports.default = defineModule({
    description = "Keeps the first lines of the enclosing function and class at the top of the window",
    optional = true,
    plugins = {["treesitter-context"] = plugin(
        "nvim-treesitter/nvim-treesitter-context",
        {
            reads = {},
            evidence = "lua/: it starts no program, and reads no file of a project.",
            event = "VeryLazy",
            cmd = "TSContext",
            opts = {
                max_lines = 3,
                multiline_threshold = 1,
                min_window_height = 12,
                on_attach = function(buffer) return not isBig(buffer) end
            }
        }
    )},
    binds = function() return bind(
        "<leader>uk",
        function() return context().toggle() end,
        "Toggle the sticky context",
        {
            needs = "treesitter-context",
            state = function() return isLoaded("treesitter-context") and context().enabled() end,
            yields = true
        }
    ) end
})
return ____exports
