-- Generated from src/lifecycle/update/probe.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local onFile = ____fs.onFile
local write = ____fs.write
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local describe = ____problems.describe
local report = ____problems.report
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____custom = require("floe.config.custom")
local afterCustom = ____custom.afterCustom
local ____pins = require("floe.install.pins")
local recordPins = ____pins.recordPins
local targetOf = ____pins.targetOf
local ____plugin = require("floe.install.plugin")
local buildSteps = ____plugin.buildSteps
local install = ____plugin.install
local installDir = ____plugin.installDir
local ____install = require("floe.language.parsers.install")
local installParser = ____install.installParser
local ____background = require("floe.manager.background")
local buildAndAdopt = ____background.buildAndAdopt
local ____registry = require("floe.manager.registry")
local load = ____registry.load
local ____kept = require("floe.lifecycle.update.kept")
local parserRevisions = ____kept.parserRevisions
--- How long errors get to come in from what the plugins have scheduled, in milliseconds.
local AFTERMATH = 300
____exports.hasBuild = function(plugin) return #buildSteps(plugin) > 0 end
local function installable()
    return __TS__ArrayFilter(
        state.plan.plugins,
        function(____, plugin) return plugin.spec.dir == nil end
    )
end
local function prepare(answer)
    for ____, plugin in ipairs(installable()) do
        local ok, message = pcall(function() return exists(installDir(plugin)) or install(state.plan, plugin) end)
        if not ok then
            local ____answer_missing_0 = answer.missing
            ____answer_missing_0[#____answer_missing_0 + 1] = (plugin.name .. ": ") .. message
        end
    end
    for ____, plugin in ipairs(installable()) do
        buildAndAdopt(plugin)
    end
    local ____opt_1 = state.plan.allPlugins["nvim-treesitter"]
    if not (____opt_1 and ____opt_1.enabled) then
        return
    end
    for language in pairs(parserRevisions(paths.data)) do
        local ok, message = pcall(installParser, language)
        if not ok then
            local ____answer_notes_3 = answer.notes
            ____answer_notes_3[#____answer_notes_3 + 1] = (("parser " .. language) .. " stays as it is: ") .. message
        end
    end
end
local watcher
--- lazy.nvim, like many plugins, catches an error and shows it. A plugin may have replaced `vim.notify` meanwhile.
local function watchNotices()
    local host = vim
    if host.notify == watcher then
        return
    end
    local function ____temp_4(text, level)
        if level == vim.log.levels.ERROR then
            report({message = tostring(text)})
        end
    end
    host.notify = ____temp_4
    watcher = ____temp_4
end
local function loadAll()
    for ____, ____value in ipairs(state.plan.plugins) do
        local name = ____value.name
        watchNotices()
        attempt(
            "plugin " .. name,
            function() return load(name, "update") end
        )
    end
    watchNotices()
    attempt(
        "opening a file",
        function()
            local file = paths.data .. "/trial.txt"
            write(file, "text\n", false)
            onFile("edit", file)
        end
    )
    vim.wait(
        AFTERMATH,
        function() return false end
    )
end
local function respond(question)
    if not (vim.wait(
        60000,
        function() return vim.g.floe_ready == true end,
        10
    )) then
        error("Floe never became ready", 0)
    end
    local answer = {plugins = {}, problems = {}, missing = {}, notes = {}}
    if question.pins then
        recordPins(state.plan, question.pins)
    end
    if question.step == "prepare" then
        prepare(answer)
    end
    if question.step == "load" then
        loadAll()
    end
    answer.plugins = __TS__ArrayMap(
        installable(),
        function(____, plugin) return {
            name = plugin.name,
            url = plugin.url,
            revision = targetOf(plugin).commit or plugin.spec.tag,
            built = ____exports.hasBuild(plugin)
        } end
    )
    answer.problems = __TS__ArrayMap(
        problems(),
        function(____, problem) return describe(problem) end
    )
    write(
        question.answer,
        vim.json.encode(answer),
        false
    )
end
--- The user's files may name folders outside the scratch home, which a trial must leave alone.
local function confine()
    afterCustom(function()
        if not isTable(Ice.lazy) then
            return
        end
        Ice.lazy.root = nil
        Ice.lazy.lockfile = paths.data .. "/lazy-lock.json"
    end)
end
--- init.lua calls this before it starts Floe, and the trial calls what it returns once Neovim is up.
function ____exports.arm(json)
    state.shell = true
    confine()
    watchNotices()
    return function() return respond(vim.json.decode(json)) end
end
return ____exports
