-- Generated from modules/features/tools.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local defineModule = ____api.defineModule
local isOffline = ____api.isOffline
local paths = ____api.paths
local platform = ____api.platform
local plugin = ____api.plugin
local setupPlugin = ____api.setupPlugin
local tools = ____api.tools
____exports.default = defineModule({
    description = "mason, which installs the servers, formatters, linters and debuggers that are not found elsewhere",
    plugins = {mason = plugin("mason-org/mason.nvim", {
        reads = {},
        evidence = "InstallContextSpawn.lua: installers run in mason's folders. Floe keeps the rest out of an untrusted project.",
        cmd = {
            "Mason",
            "MasonInstall",
            "MasonUninstall",
            "MasonUninstallAll",
            "MasonUpdate",
            "MasonLog"
        },
        opts = {PATH = "skip", ui = {border = "rounded"}, ensure_installed = {}},
        opts_extend = {"ensure_installed"}
    })},
    configs = {mason = function(_, opts)
        local offline = {registries = {}, system_registries = {}, registry_cache = {refresh = false}, ui = {check_outdated_packages_on_open = false}}
        setupPlugin(
            "mason",
            isOffline() and vim.tbl_deep_extend("force", opts, offline) or opts
        )
    end},
    actions = {installs = {
        plugins = "mason",
        action = function() return tools.watchInstalls() end
    }},
    setup = function()
        local entry = (platform.separator .. paths.masonRoot()) .. "/bin"
        if not vim.endswith(vim.env.PATH or "", entry) then
            vim.env.PATH = tostring(vim.env.PATH) .. entry
        end
    end
})
return ____exports
