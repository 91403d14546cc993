-- Generated from src/foreign/mason.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____patch = require("floe.base.patch")
local afterRequire = ____patch.afterRequire
local patch = ____patch.patch
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local state = ____state.state
local ____registry = require("floe.manager.registry")
local setupPlugin = ____registry.setupPlugin
local use = ____registry.use
local ____mason_settings = require("floe.foreign.mason_settings")
local ensured = ____mason_settings.ensured
local wouldStart = ____mason_settings.wouldStart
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
--- Whoever waits for the registry goes on to install from it. With none to be had, that can only fail.
function ____exports.restrainRefresh()
    local registry = use("mason-registry")
    patch(
        "mason: refresh",
        registry,
        "refresh",
        function(refresh) return function(done)
            if not done or vim.in_fast_event() or require("floe.language.tools.mason").obstacle() == nil then
                return refresh(done)
            end
            return refresh(function(...) return #registry.get_all_package_names() > 0 and done(...) end)
        end end
    )
end
local followed
--- Without mason's registry, mason-lspconfig can install no server, and offline it knows none by its package. So Floe starts them.
function ____exports.startServers()
    local settings = use("mason-lspconfig.settings").current
    if settings == followed or require("floe.language.tools.mason").obstacle() == nil then
        return
    end
    followed = settings
    local function has(name)
        return exists((paths.masonRoot() .. "/packages/") .. tostring(name))
    end
    local installed = __TS__ArrayFilter(
        state.plan.servers,
        function(____, ____bindingPattern0)
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            local ____entry_package_0 = entry.package
            if ____entry_package_0 == nil then
                ____entry_package_0 = key
            end
            return has(____entry_package_0)
        end
    )
    local known = __TS__ArrayMap(
        installed,
        function(____, ____bindingPattern0)
            local entry
            local key
            key = ____bindingPattern0.key
            entry = ____bindingPattern0.entry
            return entry.server or key
        end
    )
    local listed = settings.automatic_enable == nil
    local ____listed_2
    if listed then
        ____listed_2 = __TS__ArrayFilter(
            ensured(settings),
            function(____, name) return not __TS__ArrayIncludes(known, name) end
        )
    else
        local ____array_1 = __TS__SparseArrayNew(unpack(ensured(settings)))
        __TS__SparseArrayPush(
            ____array_1,
            unpack(__TS__ArrayFilter(
                known,
                function(____, name) return wouldStart(settings, name) end
            ))
        )
        ____listed_2 = {__TS__SparseArraySpread(____array_1)}
    end
    local due = ____listed_2
    settings.ensure_installed = {}
    for ____, name in ipairs(due) do
        require("floe.language.offers").offerServer(name, true, {})
    end
    local ____temp_5 = #due > 0
    if ____temp_5 then
        local ____opt_3 = state.plan.allModules.lsp
        ____temp_5 = ____opt_3 and ____opt_3.enabled
    end
    if ____temp_5 then
        later(
            "servers",
            function() return require("floe.language.servers").serveAll() end
        )
    end
end
return ____exports
