-- Generated from modules/features/key_hints.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local defineModule = ____api.defineModule
local isLoaded = ____api.isLoaded
local plan = ____api.plan
local setupPlugin = ____api.setupPlugin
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
local function addGroups()
    local groups = __TS__ArrayMap(
        plan().groups,
        function(____, ____bindingPattern0)
            local modes
            local name
            local lhs
            lhs = ____bindingPattern0.lhs
            name = ____bindingPattern0.name
            modes = ____bindingPattern0.modes
            return {
                [1] = lhs,
                group = (string.gsub(name, "^%+", "")),
                mode = vim.list.unique(modes)
            }
        end
    )
    use("which-key").add(groups)
end
____exports.default = defineModule({
    description = "Shows the keys that can follow a prefix",
    plugins = {["which-key"] = {[1] = "folke/which-key.nvim", event = "VeryLazy", cmd = "WhichKey", opts = {delay = 300, icons = {mappings = false}}}},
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
    autocmds = {{
        [1] = "User",
        [2] = "FloeReloaded",
        [3] = function() return isLoaded("which-key") and addGroups() end
    }},
    actions = {groups = {plugins = "which-key", action = addGroups}}
})
return ____exports
