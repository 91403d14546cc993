-- Generated from src/inspect/doctor.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayIndexOf = ____lualib.__TS__ArrayIndexOf
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local list = ____fs.list
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local neovimVersion = ____platform.neovimVersion
local ____problems = require("floe.base.problems")
local describe = ____problems.describe
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local state = ____state.state
local ____job = require("floe.base.job")
local each = ____job.each
local ____text = require("floe.base.text")
local count = ____text.count
local ____problems = require("floe.check.problems")
local problems = ____problems.problems
local ____damage = require("floe.install.damage")
local lostFiles = ____damage.lostFiles
local ____git = require("floe.install.git")
local git = ____git.git
local ____plugin = require("floe.install.plugin")
local isUnbuilt = ____plugin.isUnbuilt
local ____needs = require("floe.language.needs")
local allNeeds = ____needs.allNeeds
local ____compile = require("floe.language.parsers.compile")
local findCompiler = ____compile.findCompiler
local ____damage = require("floe.language.parsers.damage")
local parserDamage = ____damage.parserDamage
local ____grammars = require("floe.language.parsers.grammars")
local hasGrammars = ____grammars.hasGrammars
local ____health = require("floe.language.parsers.health")
local hasParser = ____health.hasParser
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local ownTool = ____find.ownTool
local ____mason = require("floe.language.tools.mason")
local obstacle = ____mason.obstacle
local ____soundness = require("floe.language.tools.soundness")
local tryRunning = ____soundness.tryRunning
local ____registry = require("floe.manager.registry")
local running = ____registry.running
local ____held_back = require("floe.inspect.held_back")
local heldLine = ____held_back.heldLine
local survey = ____held_back.survey
local trustLine = ____held_back.trustLine
local ____plugins = require("floe.inspect.plugins")
local pluginRows = ____plugins.pluginRows
local function tryProgram(____bindingPattern0)
    local builds
    local level
    local advice
    local cost
    local bin
    bin = ____bindingPattern0.bin
    cost = ____bindingPattern0.cost
    advice = ____bindingPattern0.advice
    level = ____bindingPattern0.level
    if level == nil then
        level = "warn"
    end
    builds = ____bindingPattern0.builds
    local ____builds_0
    if builds then
        ____builds_0 = ownTool(bin)
    else
        ____builds_0 = findTool(bin)
    end
    local path = ____builds_0
    if path == nil then
        return {level = level, message = (bin .. " is missing, so ") .. cost, advice = advice}
    end
    local ____tryRunning_result_1 = tryRunning(path)
    local cause = ____tryRunning_result_1.cause
    local version = ____tryRunning_result_1.version
    if cause ~= nil then
        return {
            level = level,
            message = (((paths.short(path) .. " does not run (") .. cause) .. "), so ") .. cost,
            advice = advice
        }
    end
    return {
        level = "ok",
        message = vim.trim((((bin .. ": ") .. paths.short(path)) .. " ") .. version)
    }
end
local function programs()
    local ____state_2 = state
    local plan = ____state_2.plan
    local system = "Install it with your system's package manager."
    local list = {{
        bin = "git",
        cost = "nothing can be installed or updated",
        advice = system,
        level = "error",
        builds = true
    }}
    local ____opt_3 = plan.roles.picker
    if ____opt_3 and ____opt_3.holder then
        list[#list + 1] = {bin = "rg", cost = "searching uses the slower git grep", advice = "Install ripgrep."}
    end
    if __TS__ArraySome(
        plan.parsers,
        function(____, language) return not hasParser(language) end
    ) then
        local ____temp_5 = findCompiler() or ({})
        local command = ____temp_5.command
        if command == nil then
            command = {"cc"}
        end
        local setup = ____temp_5.setup
        local bin = vim.fs.basename(command[1])
        if setup == nil and #command == 1 then
            list[#list + 1] = {bin = bin, cost = "parsers cannot be built", advice = system, builds = true}
        end
    end
    for ____, ____value in ipairs(allNeeds(plan)) do
        local bin = ____value.bin
        local cost = ____value.cost
        local name = ____value.package
        local extra = ____value.extra
        local cause = name == nil and "mason has no package for it" or obstacle()
        list[#list + 1] = {bin = bin, cost = cost, level = extra and "info" or "warn", advice = cause == nil and "Run `floe sync --only tools`." or ("Put it on PATH: " .. cause) .. "."}
    end
    local notes = {}
    each(
        list,
        4,
        function(program)
            local ____tryProgram_result_6 = tryProgram(program)
            notes[__TS__ArrayIndexOf(list, program) + 1] = ____tryProgram_result_6
            return ____tryProgram_result_6
        end
    )
    return notes
end
local STALE_DAYS = 730
local function pluginDamage(name, dir)
    local lost = lostFiles(dir)
    if not lost then
        return #list(dir) == 0 and "is an empty folder" or "is no sound clone"
    end
    if #lost > 0 then
        return (("has lost " .. count(#lost, "file")) .. ", such as ") .. tostring(lost[1])
    end
    local plugin = state.plan.allPlugins[name]
    return plugin and isUnbuilt(plugin) and "has not been built" or nil
end
local function plugins()
    local rows = pluginRows()
    local damage = {}
    local own = __TS__ArrayFilter(
        rows,
        function(____, row) return row.source == "floe" end
    )
    each(
        own,
        4,
        function(____bindingPattern0)
            local dir
            local name
            name = ____bindingPattern0.name
            dir = ____bindingPattern0.dir
            local ____pluginDamage_result_7 = pluginDamage(name, dir)
            damage[name] = ____pluginDamage_result_7
            return ____pluginDamage_result_7
        end
    )
    local sound = __TS__ArrayFilter(
        rows,
        function(____, row) return row.source ~= "absent" and not row.drift and damage[row.name] == nil end
    )
    local notes = {{
        level = "ok",
        message = ((count(#sound, "plugin") .. " of ") .. tostring(#rows)) .. " in place"
    }}
    local advice = "Run `floe sync`."
    for ____, ____value in ipairs(rows) do
        local name = ____value.name
        local source = ____value.source
        local drift = ____value.drift
        local commit = ____value.commit
        local pin = ____value.pin
        local failure = ____value.failure
        local ____table_concat_10 = table.concat
        local ____opt_8 = state.plan.allPlugins[name]
        local modules = ____table_concat_10(____opt_8 and ____opt_8.modules or ({}), ", ")
        local cost = modules == "" and "" or (", which the module " .. modules) .. " needs"
        if source == "absent" then
            notes[#notes + 1] = {level = "warn", message = ((name .. " is not installed") .. cost) .. (failure == nil and "" or ": " .. failure), advice = advice}
        elseif damage[name] ~= nil then
            notes[#notes + 1] = {level = "warn", message = (name .. " ") .. damage[name], advice = advice}
        elseif drift then
            notes[#notes + 1] = {
                level = "warn",
                message = (((name .. " is at ") .. tostring(commit)) .. ", but its pin is ") .. tostring(pin),
                advice = advice
            }
        elseif source == "system" then
            notes[#notes + 1] = {level = "info", message = name .. " comes from a system package"}
        end
    end
    each(
        own,
        4,
        function(____bindingPattern0)
            local dir
            local name
            name = ____bindingPattern0.name
            dir = ____bindingPattern0.dir
            local time = tonumber(git(
                dir,
                "log",
                "-1",
                "--format=%ct",
                "--remotes",
                "HEAD"
            ).stdout)
            if time == nil or os.time() - time < STALE_DAYS * 86400 then
                return
            end
            notes[#notes + 1] = {
                level = "info",
                message = ((name .. " has had no commit since ") .. os.date("%Y-%m-%d", time)) .. ", as of its last fetch"
            }
        end
    )
    return notes
end
local function parsers()
    local wanted, notes = state.plan.parsers, {}
    hasGrammars()
    each(
        wanted,
        4,
        function(language)
            local damage = parserDamage(language)
            local cost = vim.startswith(damage or "", "is another") and "highlighting may be wrong" or "regex highlighting stands in"
            notes[__TS__ArrayIndexOf(wanted, language) + 1] = damage == nil and ({level = "ok", message = language}) or ({level = "warn", message = (((language .. " ") .. damage) .. ", so ") .. cost, advice = "Run `floe sync --only parsers`."})
        end
    )
    return notes
end
local function trust()
    local held = __TS__ArrayMap(
        survey(state.plan),
        function(____, entry)
            local advice = entry.never == nil and "If you trust its code, run `floe trust` there." or nil
            return {
                level = "warn",
                message = heldLine(entry),
                advice = advice
            }
        end
    )
    return {
        {
            level = #held == 0 and "ok" or "info",
            message = trustLine()
        },
        unpack(held)
    }
end
local function setup()
    local network = isOffline() and "offline" or (mirror() == nil and "direct" or "through the mirror " .. tostring(mirror()))
    local ____temp_13 = {
        level = "ok",
        message = (("Neovim " .. neovimVersion()) .. ", with Floe in ") .. paths.root
    }
    local ____opt_11 = running.manager
    local notes = {____temp_13, {level = "info", message = (("manager: " .. (____opt_11 and ____opt_11.name or "none")) .. "; downloads: ") .. network}}
    for ____, problem in ipairs(problems()) do
        notes[#notes + 1] = {
            level = "error",
            message = describe(problem)
        }
    end
    return notes
end
local function ofModules()
    return __TS__ArrayFlatMap(
        state.plan.modules,
        function(____, ____bindingPattern0)
            local health
            local name
            name = ____bindingPattern0.name
            health = ____bindingPattern0.module.health
            local function notes()
                local ok, result = pcall(function() return {unpack(health and health() or ({}))} end)
                return ok and result or ({{level = "error", message = "its health function failed: " .. result}})
            end
            return health and ({{"Module " .. name, notes}}) or ({})
        end
    )
end
function ____exports.checkup()
    local sections = {
        {"Floe", setup},
        {"Trust", trust},
        {"Plugins", plugins},
        {"Programs", programs},
        {"Parsers", parsers},
        unpack(ofModules())
    }
    return __TS__ArrayFlatMap(
        sections,
        function(____, ____bindingPattern0)
            local notes
            local section
            section = ____bindingPattern0[1]
            notes = ____bindingPattern0[2]
            return __TS__ArrayMap(
                notes(),
                function(____, note) return __TS__ObjectAssign({}, note, {section = section}) end
            )
        end
    )
end
return ____exports
