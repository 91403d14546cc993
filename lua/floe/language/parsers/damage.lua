-- Generated from src/language/parsers/damage.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____process = require("floe.base.process")
local reason = ____process.reason
local run = ____process.run
local ____failures = require("floe.language.tools.failures")
local gist = ____failures.gist
local ____failures = require("floe.language.parsers.failures")
local knownFailure = ____failures.knownFailure
local ____grammars = require("floe.language.parsers.grammars")
local grammars = ____grammars.grammars
local hasGrammars = ____grammars.hasGrammars
local installedRevision = ____grammars.installedRevision
local withRequirements = ____grammars.withRequirements
local ____health = require("floe.language.parsers.health")
local hasParser = ____health.hasParser
local ____install = require("floe.language.parsers.install")
local installParser = ____install.installParser
local isStale = ____install.isStale
local ____links = require("floe.language.parsers.links")
local lacksQueries = ____links.lacksQueries
local lendQueries = ____links.lendQueries
local linkQueries = ____links.linkQueries
local refreshRuntime = ____links.refreshRuntime
local PROBE = "lua vim.o.runtimepath = vim.env.FLOE_RUNTIME\n  local cause = require(\"floe.language.parsers.health\").fault(vim.env.FLOE_PARSER)\n  io.stderr:write(cause or \"\") os.exit(cause and 1 or 0)"
--- Loads it in a process of its own: a file that was cut short kills one, and this one may hold an earlier build.
local function loadFailure(language)
    local env = {FLOE_RUNTIME = vim.o.runtimepath, FLOE_PARSER = language}
    local command = {
        vim.v.progpath,
        "--clean",
        "--headless",
        "--cmd",
        (string.gsub(PROBE, "\n", " ")),
        "+cquit"
    }
    local outcome = run(command, {env = env, stdin = "", timeout = 60000})
    if outcome.ok then
        return nil
    end
    return outcome.code == 0 and "it crashes" or (string.gsub(
        gist(reason(outcome)),
        "^.*%.lua:%d+: ",
        ""
    ))
end
--- Those of its queries that are not in place: its own, and those that it inherits.
local function unlinked(language)
    local all = hasGrammars() and grammars() or ({})
    if not all[language] or installedRevision(language) == nil then
        return {}
    end
    local function linked(name)
        local ____opt_0 = all[name]
        return not (____opt_0 and ____opt_0.install_info) or installedRevision(name) ~= nil
    end
    return __TS__ArrayFilter(
        withRequirements(language, all),
        function(____, name) return linked(name) and lacksQueries(name) end
    )
end
function ____exports.parserDamage(language)
    if not hasParser(language) then
        local ____hasGrammars_result_2
        if hasGrammars() then
            ____hasGrammars_result_2 = knownFailure(language)
        else
            ____hasGrammars_result_2 = nil
        end
        local cause = ____hasGrammars_result_2
        return cause == nil and "is missing" or ("could not be built (" .. cause) .. ")"
    end
    if #unlinked(language) > 0 then
        return "has lost its queries"
    end
    local cause = loadFailure(language)
    if cause ~= nil then
        return ("does not load (" .. cause) .. ")"
    end
    return hasGrammars() and isStale(language) and "is another revision than its queries are for" or nil
end
--- Says what it did, if anything. Raises if the parser is still not sound.
function ____exports.mendParser(language)
    local lost = unlinked(language)
    for ____, name in ipairs(lost) do
        linkQueries(name)
    end
    refreshRuntime()
    if ____exports.parserDamage(language) == nil then
        if hasGrammars() and installedRevision(language) == nil then
            lendQueries(language)
        end
        return #lost > 0 and "repaired" or nil
    end
    installParser(language, true)
    local damage = ____exports.parserDamage(language)
    return damage == nil and "built" or error("it was built, but " .. damage, 0)
end
return ____exports
