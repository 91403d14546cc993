-- Generated from src/foreign/mason.ts. Do not edit.
local ____exports = {}
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local patch = ____patch.patch
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local ____registry = require("floe.manager.registry")
local setupPlugin = ____registry.setupPlugin
local use = ____registry.use
function ____exports.restrainInstaller(____bindingPattern0)
    local name
    name = ____bindingPattern0.name
    if name == "mason-tool-installer.nvim" and require("floe.language.tools.mason").obstacle() ~= nil then
        pcall(setupPlugin, "mason-tool-installer", {run_on_start = false})
    end
end
--- For a file that sets mason up itself: its next line may ask for the registries, before any action of Floe's has run.
function ____exports.restrainSetup()
    afterRequire(
        "mason",
        function() return patch(
            "mason: sources",
            use("mason"),
            "setup",
            function(setup) return function(opts)
                setup(opts)
                if isOffline() then
                    require("floe.language.tools.mason").forgetRegistries()
                end
            end end
        ) end
    )
end
return ____exports
