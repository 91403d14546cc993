-- Generated from modules/features/key_hints/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local isLoaded = ____api.isLoaded
local keyState = ____api.keyState
local plan = ____api.plan
local plugin = ____api.plugin
local row = ____api.row
local setupPlugin = ____api.setupPlugin
local tables = ____api.tables
local use = ____api.use
local NAMED_KEYS = {
    "Up",
    "Down",
    "Left",
    "Right",
    "CR",
    "Esc",
    "ScrollWheelDown",
    "ScrollWheelUp",
    "NL",
    "BS",
    "Space",
    "Tab"
}
local function plainIcons()
    local keys = {C = "C-", M = "M-", D = "D-", S = "S-"}
    for ____, name in ipairs(NAMED_KEYS) do
        keys[name] = name
    end
    do
        local number = 1
        while number <= 12 do
            keys["F" .. tostring(number)] = "F" .. tostring(number)
            number = number + 1
        end
    end
    return {mappings = false, keys = keys}
end
--- Its health check warns of any entry that it was given twice.
local function addGroups()
    local ____vim_g_floe_hinted_0 = vim.g.floe_hinted
    if ____vim_g_floe_hinted_0 == nil then
        ____vim_g_floe_hinted_0 = {}
    end
    local added = ____vim_g_floe_hinted_0
    local entries = {}
    for ____, ____value in ipairs(plan().groups) do
        local lhs = ____value.lhs
        local name = ____value.name
        local modes = ____value.modes
        for ____, mode in ipairs(modes) do
            entries[(mode .. " ") .. vim.keycode(lhs)] = row({lhs}, {group = (string.gsub(name, "^%+", "")), mode = mode})
        end
    end
    for ____, key in ipairs(__TS__ArrayFilter(
        plan().keys,
        function(____, ____bindingPattern0)
            local state
            state = ____bindingPattern0.state
            return state ~= nil
        end
    )) do
        local lhs = key.lhs
        local mode = key.mode
        local options = key.options
        local function desc()
            local mapped = vim.fn.maparg(lhs, mode, false, true).desc
            return mapped == options.desc and keyState(key) or mapped
        end
        entries[(mode .. " ") .. vim.keycode(lhs)] = row({lhs}, {desc = desc, mode = mode, real = true})
    end
    local operators = __TS__ArrayFilter(
        plan().keys,
        function(____, ____bindingPattern0)
            local user
            local mode
            local id
            id = ____bindingPattern0.id
            mode = ____bindingPattern0.mode
            user = ____bindingPattern0.user
            return mode == "n" and not user and #id == 2
        end
    )
    for ____, ____value in ipairs(operators) do
        local id = ____value.id
        local mode = ____value.mode
        local doubled = id .. string.sub(id, -1)
        if __TS__ArraySome(
            plan().keys,
            function(____, key) return key.id == doubled and not key.user end
        ) then
            entries[(mode .. " ") .. doubled] = row({doubled}, {mode = mode, hidden = true})
        end
    end
    local fresh = __TS__ArrayFilter(
        tables.entries(entries),
        function(____, ____bindingPattern0)
            local slot
            slot = ____bindingPattern0[1]
            return not added[slot]
        end
    )
    for ____, ____value in ipairs(fresh) do
        local slot = ____value[1]
        added[slot] = true
    end
    vim.g.floe_hinted = added
    use("which-key").add(__TS__ArrayMap(
        fresh,
        function(____, ____bindingPattern0)
            local entry
            entry = ____bindingPattern0[2]
            return entry
        end
    ))
end
____exports.default = defineModule({
    description = "Shows the keys that can follow a prefix",
    role = "key_hints",
    provider = "which-key",
    rivals = "mini.clue mini.nvim:clue vim-which-key",
    plugins = {["which-key"] = plugin("folke/which-key.nvim", {
        event = "VeryLazy",
        cmd = "WhichKey",
        opts = {delay = 300, icons = {mappings = false}, spec = {}},
        opts_extend = {"spec"},
        reads = {},
        evidence = "lua/: it starts no program, and the only file that it opens is its log."
    })},
    configs = {["which-key"] = function(_, opts) return setupPlugin(
        "which-key",
        vim.tbl_deep_extend(
            "force",
            opts,
            Ice.icons and ({}) or ({icons = plainIcons()})
        )
    ) end},
    binds = {
        bind("<leader>b", {}, "+buffer"),
        bind("<leader>o", {}, "+open"),
        bind("<leader>u", {}, "+ui")
    },
    autocmds = {autocmd(
        "User",
        function() return isLoaded("which-key") and addGroups() end,
        {pattern = "FloeReloaded"}
    )},
    actions = {
        groups = {plugins = "which-key", action = addGroups},
        vims_keys = {
            plugins = "which-key",
            action = function() return require("floe.modules.features.key_hints.vims_keys").keepVimsKeys() end
        }
    }
})
return ____exports
