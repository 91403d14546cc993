-- Generated from src/plumbing.ts. Do not edit.
local ____exports = {}
local folders = require("floe.base.paths")
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local state = ____state.state
local ____registry = require("floe.manager.registry")
local use = ____registry.use
do
    local ____limits = require("floe.base.limits")
    ____exports.LIMITS = ____limits.LIMITS
    ____exports.MOST_PROBLEMS = ____limits.MOST_PROBLEMS
end
do
    local ____filetypes = require("floe.core.filetypes")
    ____exports.addFiletypes = ____filetypes.addFiletypes
end
do
    local ____deferred = require("floe.base.deferred")
    ____exports.hurry = ____deferred.hurry
end
do
    local ____state = require("floe.base.state")
    ____exports.inVsCode = ____state.inVsCode
end
do
    local ____patch = require("floe.base.patch")
    ____exports.patch = ____patch.patch
    ____exports.reach = ____patch.reach
end
--- The entry of `Ice.colorschemes` that is showing, if Floe has applied one.
____exports.themeInUse = function() return state.plan.colorschemes[require("floe.apply.theme").currentTheme() or ""] end
--- Whether a server must keep from the downloads that it would start by itself.
____exports.isSealed = function() return isOffline() or mirror() ~= nil end
____exports.buffers = function() return require("floe.core.buffers") end
____exports.choice = function() return require("floe.language.choice") end
____exports.languageTasks = function() return require("floe.language.tasks") end
____exports.files = function() return require("floe.base.fs") end
____exports.formatting = function() return require("floe.language.formatting") end
____exports.gitOf = function() return require("floe.install.git") end
____exports.gitGuard = function() return require("floe.trust.git") end
____exports.keyManners = function() return require("floe.apply.key_manners") end
____exports.places = function() return require("floe.core.places") end
____exports.moves = function() return require("floe.language.servers.moves") end
____exports.parserQueries = function() return require("floe.language.parsers.queries") end
____exports.serverKeys = function() return require("floe.core.server_keys") end
____exports.windows = function() return require("floe.core.windows") end
____exports.json = function() return require("floe.base.json") end
____exports.launch = function() return require("floe.language.tools.launch") end
____exports.parserCommands = function() return require("floe.language.parsers.commands") end
____exports.parsers = function() return require("floe.language.parsers") end
____exports.paths = function() return folders end
____exports.processes = function() return require("floe.base.process") end
____exports.servers = function() return require("floe.language.servers") end
____exports.sharing = function() return require("floe.core.sharing") end
____exports.store = function() return require("floe.base.store") end
____exports.tables = function() return require("floe.base.table") end
____exports.tasks = function() return require("floe.base.task") end
____exports.texts = function() return require("floe.base.text") end
____exports.tools = function() return require("floe.language.tools") end
local ____G_package_0 = _G.package
local preload = ____G_package_0.preload
local loaded = ____G_package_0.loaded
preload["floe.modules.support.dashboard"] = function() return loaded.floe end
preload["floe.modules.support.statusline"] = function() return use("floe.modules.features.statusline.line") end
do
    local ____platform = require("floe.base.platform")
    ____exports.inBuffer = ____platform.inBuffer
    ____exports.platform = ____platform.platform
end
return ____exports
