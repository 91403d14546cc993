-- Generated from src/language/parsers/install.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayReverse = ____lualib.__TS__ArrayReverse
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local copyFile = ____fs.copyFile
local replace = ____fs.replace
local write = ____fs.write
local ____notice = require("floe.base.notice")
local noticeMissing = ____notice.noticeMissing
local progress = ____notice.progress
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local OFFLINE = ____state.OFFLINE
local state = ____state.state
local ____table = require("floe.base.table")
local toList = ____table.toList
local ____job = require("floe.base.job")
local pause = ____job.pause
local spawn = ____job.spawn
local ____text = require("floe.base.text")
local firstLine = ____text.firstLine
local ____clone = require("floe.install.clone")
local clone = ____clone.clone
local withStage = ____clone.withStage
local ____missing = require("floe.manager.missing")
local afterInstalls = ____missing.afterInstalls
local ____compile = require("floe.language.parsers.compile")
local compile = ____compile.compile
local findCompiler = ____compile.findCompiler
local generate = ____compile.generate
local ____failures = require("floe.language.parsers.failures")
local knownFailure = ____failures.knownFailure
local noteBuild = ____failures.noteBuild
local ____grammars = require("floe.language.parsers.grammars")
local grammars = ____grammars.grammars
local hasGrammars = ____grammars.hasGrammars
local installedRevision = ____grammars.installedRevision
local installFolder = ____grammars.installFolder
local revisionFile = ____grammars.revisionFile
local withRequirements = ____grammars.withRequirements
local ____health = require("floe.language.parsers.health")
local fault = ____health.fault
local hasParser = ____health.hasParser
local ____links = require("floe.language.parsers.links")
local lendQueries = ____links.lendQueries
local linkQueries = ____links.linkQueries
local refreshRuntime = ____links.refreshRuntime
--- Whether Floe or nvim-treesitter has built another revision than is wanted now.
function ____exports.isStale(language)
    local ____opt_2 = grammars()[language]
    local ____opt_0 = ____opt_2 and ____opt_2.install_info
    local wanted, revision = ____opt_0 and ____opt_0.revision, installedRevision(language)
    return wanted ~= nil and revision ~= nil and revision ~= wanted
end
--- Whether a parser is missing, is stale, or came from elsewhere and is unusable.
function ____exports.isDue(language)
    if not hasGrammars() or not hasParser(language) then
        return not hasParser(language)
    end
    local ____opt_6 = grammars()[language]
    local ____opt_4 = ____opt_6 and ____opt_6.install_info
    if (____opt_4 and ____opt_4.revision) == nil then
        return false
    end
    local ____temp_8
    if installedRevision(language) == nil then
        ____temp_8 = fault(language) ~= nil
    else
        ____temp_8 = ____exports.isStale(language)
    end
    return ____temp_8
end
local function build(language, source, stage)
    if source.path == nil and isOffline() then
        error(OFFLINE, 0)
    end
    local compiler = findCompiler() or error("no C compiler is on PATH", 0)
    local top = source.path == nil and stage .. "/sources/grammar" or vim.fs.normalize(source.path)
    if source.path == nil then
        clone(
            source.url or error("its grammar has no url", 0),
            top,
            source.revision or source.branch
        )
    end
    local folder, made = (top .. "/") .. (source.location or "."), stage .. "/parser.so"
    local ok, message = pcall(function()
        generate(folder, source)
        compile(compiler, folder, made)
    end)
    local ____noteBuild_11 = noteBuild
    local ____language_10 = language
    local ____ok_9
    if ok then
        ____ok_9 = nil
    else
        ____ok_9 = firstLine(message)
    end
    ____noteBuild_11(____language_10, ____ok_9)
    if not ok then
        error(message, 0)
    end
    local ____temp_12
    if source.queries == nil then
        ____temp_12 = nil
    else
        ____temp_12 = {folder = (top .. "/") .. source.queries, stays = source.path ~= nil}
    end
    local own = ____temp_12
    linkQueries(language, own)
    replace(
        ((installFolder("parser") .. "/") .. language) .. ".so",
        function(draft) return copyFile(made, draft) end
    )
    write(
        revisionFile(language),
        source.revision or source.branch or ""
    )
end
local building = {}
local function provide(language, source, force)
    if not source then
        return linkQueries(language)
    end
    while building[language] ~= nil do
        pause(100)
    end
    if not force and not ____exports.isDue(language) then
        local ____temp_13
        if installedRevision(language) == nil then
            ____temp_13 = lendQueries(language)
        else
            ____temp_13 = nil
        end
        return ____temp_13
    end
    building[language] = true
    local ok, message = pcall(
        withStage,
        (paths.cache .. "/grammars/") .. language,
        function(stage) return build(language, source, stage) end
    )
    building[language] = nil
    refreshRuntime()
    if not ok then
        error(message, 0)
    end
end
--- Installs a parser after those that it requires, and waits. Raises with the cause.
function ____exports.installParser(language, force, generated)
    if force == nil then
        force = false
    end
    if not force and not ____exports.isDue(language) then
        return
    end
    local all = grammars()
    for ____, name in ipairs(__TS__ArrayReverse(withRequirements(language, all))) do
        local ____opt_14 = all[name]
        local source = ____opt_14 and ____opt_14.install_info
        if name == language then
            local ____provide_18 = provide
            local ____source_17 = source
            if ____source_17 then
                local ____generated_16 = generated
                if ____generated_16 == nil then
                    ____generated_16 = source.generate
                end
                ____source_17 = __TS__ObjectAssign({}, source, {generate = ____generated_16})
            end
            ____provide_18(name, ____source_17, force)
        elseif force or knownFailure(name) == nil then
            provide(name, source, false)
        else
            error(
                (("it needs the " .. name) .. " parser: ") .. tostring(knownFailure(name)),
                0
            )
        end
    end
    refreshRuntime()
end
--- The user has been told of it, and doctor still does.
local KNOWN = "it failed before"
local asked = {}
--- Installs with a line of progress, and returns the cause if it fails.
function ____exports.installShown(language, force, generated)
    progress("parser " .. language, ("building the " .. language) .. " parser")
    local ok, message = pcall(____exports.installParser, language, force, generated)
    progress("parser " .. language)
    local ____ok_19
    if ok then
        ____ok_19 = nil
    else
        ____ok_19 = firstLine(message)
    end
    return ____ok_19
end
local function tryInstall(name)
    return hasGrammars() and knownFailure(name) ~= nil and KNOWN or ____exports.installShown(name)
end
--- The parsers that a language lists beyond those of its own filetypes: what its files embed.
local function embeddedIn(language)
    for ____, ____value in ipairs(state.plan.modules) do
        local module = ____value.module
        local own = __TS__ArrayMap(
            toList(module.filetypes),
            function(____, filetype) return vim.treesitter.language.get_lang(filetype) end
        )
        if __TS__ArrayIncludes(own, language) then
            return __TS__ArrayFilter(
                toList(module.parsers),
                function(____, name) return not __TS__ArrayIncludes(own, name) and not hasParser(name) end
            )
        end
    end
    return {}
end
--- Installs a parser in the background, once in a session, and calls `arrived`; or says why it cannot.
function ____exports.request(language, arrived)
    if asked[language] ~= nil or state.shell then
        return
    end
    asked[language] = true
    local function install()
        local cause = tryInstall(language)
        if cause == nil then
            for ____, name in ipairs(embeddedIn(language)) do
                tryInstall(name)
            end
            return vim.schedule(arrived)
        end
        local text = ((("no " .. language) .. " parser, so regex highlighting stands in (") .. cause) .. "). See :Floe doctor"
        if cause ~= KNOWN then
            noticeMissing("parsers: " .. cause, text)
        end
    end
    afterInstalls(
        function()
            hasGrammars()
            return spawn(install)
        end,
        {"nvim-treesitter"}
    )
end
return ____exports
