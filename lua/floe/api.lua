-- Generated from src/api.ts. Do not edit.
local ____exports = {}
local ____state = require("floe.state")
local state = ____state.state
do
    local ____problems = require("floe.config.problems")
    ____exports.report = ____problems.report
end
do
    local ____big_files = require("floe.core.big_files")
    ____exports.isBig = ____big_files.isBig
end
do
    local ____deferred = require("floe.core.deferred")
    ____exports.later = ____deferred.later
end
do
    local ____events = require("floe.core.events")
    ____exports.listen = ____events.listen
end
do
    local ____private_files = require("floe.core.private_files")
    ____exports.isPrivate = ____private_files.isPrivate
end
do
    local ____root = require("floe.core.root")
    ____exports.projectRoot = ____root.projectRoot
end
do
    local ____symbols = require("floe.core.symbols")
    ____exports.symbol = ____symbols.symbol
end
do
    local ____registry = require("floe.manager.registry")
    ____exports.isInstalled = ____registry.isInstalled
    ____exports.isLoaded = ____registry.isLoaded
    ____exports.load = ____registry.load
end
do
    local ____state = require("floe.state")
    ____exports.isOffline = ____state.isOffline
    ____exports.mirror = ____state.mirror
end
do
    local ____notice = require("floe.ui.notice")
    ____exports.notice = ____notice.notice
    ____exports.progress = ____notice.progress
end
do
    local ____patch = require("floe.util.patch")
    ____exports.patch = ____patch.patch
end
do
    local ____limits = require("floe.config.limits")
    ____exports.LIMITS = ____limits.LIMITS
    ____exports.MOST_PROBLEMS = ____limits.MOST_PROBLEMS
end
--- Checks a module's shape while keeping the type of its `settings`.
function ____exports.defineModule(module)
    return module
end
--- A language is a module that is off until it is asked for.
function ____exports.defineLanguage(module)
    if module.optional == nil then
        module.optional = true
    end
    return module
end
function ____exports.bind(lhs, rhs, name, more)
    local row = more or ({})
    local ____temp_0 = {lhs, rhs, name}
    row[1] = ____temp_0[1]
    row[2] = ____temp_0[2]
    row.name = ____temp_0[3]
    return row
end
--- A plugin's Lua module, under the type that the caller vouches for. Requiring it loads the plugin.
function ____exports.use(name)
    local load = require
    return load(name)
end
--- Calls `setup` of a plugin's Lua module.
function ____exports.setupPlugin(name, opts)
    ____exports.use(name).setup(opts)
end
--- What this editor is running. It is there from a module's `setup` on.
function ____exports.plan()
    return state.plan
end
____exports.buffers = function() return require("floe.core.buffers") end
____exports.formatting = function() return require("floe.language.formatting") end
____exports.parsers = function() return require("floe.language.parsers") end
____exports.parserCommands = function() return require("floe.language.parser_commands") end
____exports.servers = function() return require("floe.language.servers") end
____exports.tools = function() return require("floe.language.tools") end
____exports.paths = function() return require("floe.core.paths") end
____exports.files = function() return require("floe.util.fs") end
____exports.store = function() return require("floe.config.store") end
____exports.tables = function() return require("floe.util.table") end
____exports.texts = function() return require("floe.util.text") end
____exports.tasks = function() return require("floe.util.task") end
____exports.processes = function() return require("floe.util.process") end
____exports.json = function() return require("floe.util.json") end
____exports.launch = function() return require("floe.language.launch") end
--- Whether the project of a file, or of the working directory, is trusted.
function ____exports.isTrusted(file)
    return require("floe.trust.project").isTrusted(file)
end
--- Asks, unless the project is trusted already, and returns whether it is. `purpose` starts the question: "Building".
function ____exports.askForTrust(purpose, file)
    return require("floe.trust.grant").askForTrust(purpose, file)
end
--- For a statusline: "untrusted" while something is held back in the current buffer's project, and else nothing.
function ____exports.trustMark()
    local held = _G.package.loaded["floe.trust.held"]
    return held and held.isHeld(vim.bo.buftype == "" and vim.api.nvim_buf_get_name(0) or "") and "untrusted" or ""
end
--- Shows actions at the cursor, and runs the one that is chosen.
function ____exports.contextMenu(items, title)
    require("floe.ui.context_menu").open(items, title)
end
--- Shows several lists in one picker, starting with the tab named `first`.
function ____exports.tabbedPicker(tabs, first)
    require("floe.ui.tabbed_picker").open(tabs, first)
end
return ____exports
