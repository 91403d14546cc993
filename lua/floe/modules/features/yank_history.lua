-- Generated from modules/features/yank_history/index.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local plugin = ____api.plugin
local function binds()
    local function more(mode)
        return {mode = mode, needs = "yanky", within = "text", yields = true}
    end
    local function put(lhs, name, title)
        return bind(
            lhs,
            function() return require("floe.modules.features.yank_history.history").put(lhs, name) end,
            title,
            {mode = {"n", "x"}, needs = "yanky", expr = true, yields = true}
        )
    end
    return {
        put("p", "PutAfter", "Put after the cursor"),
        put("P", "PutBefore", "Put before the cursor"),
        bind(
            "[y",
            "<Plug>(YankyPreviousEntry)",
            "Put an older yank instead",
            more({"n"})
        ),
        bind(
            "]y",
            "<Plug>(YankyNextEntry)",
            "Put a newer yank instead",
            more({"n"})
        ),
        bind(
            "<leader>fy",
            function() return require("floe.modules.features.yank_history.history").pick() end,
            "Earlier yanks",
            more({"n", "x"})
        )
    }
end
____exports.default = defineModule({
    description = "Remembers what was yanked and deleted, to pick from or to step through after a put",
    optional = true,
    plugins = {yanky = plugin("gbprod/yanky.nvim", {reads = {}, evidence = "lua/: it starts no program, and keeps its history in ShaDa.", event = "VeryLazy", opts = {ring = {sync_with_numbered_registers = false}, system_clipboard = {sync_with_ring = false}, highlight = {on_yank = false, timer = 150}}})},
    configs = {yanky = function(_, opts) return require("floe.modules.features.yank_history.history").setup(opts) end},
    actions = {guard = {
        plugins = "yanky",
        action = function() return require("floe.modules.features.yank_history.history").guard() end
    }},
    exports = {pick = function() return require("floe.modules.features.yank_history.history").pick() end},
    binds = binds
})
return ____exports
