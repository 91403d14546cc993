-- Generated from src/released.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____lua_tuning = require("floe.base.lua_tuning")
local favourSpeed = ____lua_tuning.favourSpeed
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local ____state = require("floe.base.state")
local mayDownload = ____state.mayDownload
local ____registry = require("floe.manager.registry")
local use = ____registry.use
--- Each was a function that returned one of Floe's files. Some are namespaces now, and can still be called.
local FILES = {
    buffers = "core.buffers",
    choice = "language.choice",
    files = "base.fs",
    formatting = "language.formatting",
    gitGuard = "trust.git",
    gitOf = "install.git",
    json = "base.json",
    keyManners = "apply.keys.conditions",
    languageTasks = "tasks",
    launch = "language.tools.launch",
    moves = "language.servers.moves",
    parserCommands = "language.parsers.commands",
    parserQueries = "language.parsers.queries",
    parsers = "language.parsers",
    paths = "base.paths",
    places = "core.places",
    processes = "base.process",
    serverKeys = "core.server_keys",
    servers = "language.servers",
    sharing = "core.sharing",
    store = "base.store",
    tables = "base.table",
    tasks = "base.job",
    texts = "base.text",
    tools = "language.tools",
    windows = "core.windows"
}
--- What those files had then, and have no longer.
local GONE = {
    choice = function() return {configFolders = use("floe.trust.project").configFolders} end,
    servers = function() return {managed = function() return use("floe.language.servers.managed") end} end
}
function ____exports.addTo(floe)
    for name, file in pairs(FILES) do
        local function get()
            return GONE[name] and __TS__ObjectAssign(
                {},
                GONE[name](),
                use("floe." .. file)
            ) or use("floe." .. file)
        end
        if floe[name] == nil then
            floe[name] = get
        else
            setmetatable(floe[name], {__call = get})
        end
    end
    __TS__ObjectAssign(
        floe,
        {
            hurry = favourSpeed,
            isSealed = function() return not mayDownload() end,
            reach = relyOn,
            LIMITS = LIMITS
        }
    )
    floe.MOST_PROBLEMS = LIMITS.problems
    local ____G_package_0 = _G.package
    local preload = ____G_package_0.preload
    preload["floe.modules.support.dashboard"] = function() return floe end
    preload["floe.modules.support.statusline"] = function() return use("floe.modules.features.statusline.line") end
end
return ____exports
