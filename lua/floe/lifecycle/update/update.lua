-- Generated from src/lifecycle/update/update.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local makeDirectory = ____fs.makeDirectory
local read = ____fs.read
local remove = ____fs.remove
local rename = ____fs.rename
local write = ____fs.write
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local always = ____problems.always
local ____state = require("floe.base.state")
local state = ____state.state
local ____job = require("floe.base.job")
local each = ____job.each
local ____git = require("floe.install.git")
local git = ____git.git
local gitFolder = ____git.gitFolder
local headOf = ____git.headOf
local ____lock_file = require("floe.install.lock_file")
local lockFile = ____lock_file.lockFile
local refuseDamage = ____lock_file.refuseDamage
local ____plugin = require("floe.install.plugin")
local commitOf = ____plugin.commitOf
local ____lock = require("floe.lifecycle.lock")
local withLock = ____lock.withLock
local ____checkout = require("floe.lifecycle.update.checkout")
local refuseLoss = ____checkout.refuseLoss
local ____history = require("floe.lifecycle.update.history")
local differences = ____history.differences
local nextId = ____history.nextId
local present = ____history.present
local readHistory = ____history.readHistory
local short = ____history.short
local withCurrent = ____history.withCurrent
local ____kept = require("floe.lifecycle.update.kept")
local keep = ____kept.keep
local parserRevisions = ____kept.parserRevisions
local ____places = require("floe.lifecycle.update.places")
local TRIAL = ____places.TRIAL
local ____probe = require("floe.lifecycle.update.probe")
local hasBuild = ____probe.hasBuild
local ____release = require("floe.lifecycle.update.release")
local latestCommits = ____release.latestCommits
local nextRelease = ____release.nextRelease
local ____switch = require("floe.lifecycle.update.switch")
local checkSwitch = ____switch.checkSwitch
local refuseUnfinished = ____switch.refuseUnfinished
local saveRescue = ____switch.saveRescue
local switchTo = ____switch.switchTo
local ____trial = require("floe.lifecycle.update.trial")
local ask = ____trial.ask
local essence = ____trial.essence
local makeScratch = ____trial.makeScratch
local placePlugin = ____trial.placePlugin
local RELEASE_NOTES = 20
--- Fetches and places each installed plugin that has to move, and notes its commit in `to`.
local function placePlugins(scratch, wanted, to)
    each(
        wanted,
        4,
        function(____bindingPattern0)
            local built
            local revision
            local url
            local name
            name = ____bindingPattern0.name
            url = ____bindingPattern0.url
            revision = ____bindingPattern0.revision
            built = ____bindingPattern0.built
            local dir, head = (to.places.plugins .. "/") .. name, to.plugins[name]
            if head == nil then
                return
            end
            local ok, message = pcall(function()
                local commit = (revision == nil or revision == head) and head or commitOf(dir, url, revision)
                if commit == head and not exists(gitFolder(dir) .. "/floe-unbuilt") then
                    return
                end
                local placed = placePlugin(scratch, dir, commit, url)
                if built then
                    write(placed .. "/.git/floe-unbuilt", "", false)
                end
                to.plugins[name] = commit
            end)
            if not ok then
                error((name .. ": ") .. message, 0)
            end
        end
    )
end
--- Those of the candidate's problems that the present generation does not have too.
local function newProblems(from, found)
    if #found == 0 then
        return found
    end
    local started, answer = pcall(function() return ask(
        makeScratch("old", from, from.floe),
        "load"
    ) end)
    local known = started and __TS__ArrayMap(
        answer.problems,
        function(____, problem) return essence(problem) end
    ) or ({})
    return __TS__ArrayFilter(
        found,
        function(____, problem) return not __TS__ArrayIncludes(
            known,
            essence(problem)
        ) end
    )
end
local function announce(call, from, to, added)
    for ____, line in ipairs(differences(from, to)) do
        do
            call.print(line)
            if not vim.startswith(line, "Floe: ") then
                goto __continue15
            end
            local log = git(
                paths.root,
                "log",
                "--max-count=" .. tostring(RELEASE_NOTES),
                "--format=  %s",
                (from.floe .. "..") .. to.floe
            )
            for ____, subject in ipairs(vim.split(log.stdout, "\n", {trimempty = true})) do
                call.print(subject)
            end
        end
        ::__continue15::
    end
    for ____, name in ipairs(added) do
        call.print((("plugin " .. name) .. ": new, at ") .. short(to.plugins[name]))
    end
end
--- Returns the generation that passed, or nothing if there is nothing to change. Raises with the reason otherwise.
local function tryCandidate(call, from, floe, pins)
    local to = __TS__ObjectAssign(
        {},
        vim.deepcopy(from),
        {
            floe = floe,
            parent = from.id,
            time = os.time()
        }
    )
    local scratch = makeScratch("new", from, floe)
    local wanted = ask(scratch, "plan", pins).plugins
    placePlugins(scratch, wanted, to)
    local added = __TS__ArrayFilter(
        __TS__ArrayMap(
            wanted,
            function(____, ____bindingPattern0)
                local name
                name = ____bindingPattern0.name
                return name
            end
        ),
        function(____, name) return not exists((from.places.plugins .. "/") .. name) end
    )
    if #differences(from, to) == 0 and #added == 0 then
        return nil
    end
    checkSwitch(from, to)
    call.progress("installing and building in a scratch home")
    local prepared = ask(scratch, "prepare")
    if #prepared.missing > 0 then
        error(
            "cannot install " .. table.concat(prepared.missing, "\n"),
            0
        )
    end
    for ____, name in ipairs(added) do
        to.plugins[name] = headOf((scratch.plugins .. "/") .. name)
    end
    to.built = __TS__ArrayMap(
        __TS__ArrayFilter(
            wanted,
            function(____, ____bindingPattern0)
                local built
                built = ____bindingPattern0.built
                return built
            end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    to.parsers = __TS__ObjectAssign(
        {},
        from.parsers,
        parserRevisions(scratch.data)
    )
    to.lock = (read(scratch.lock))
    announce(call, from, to, added)
    for ____, note in ipairs(prepared.notes) do
        call.print(note)
    end
    call.progress("starting it with your settings")
    local builds = __TS__ArrayFilter(
        prepared.problems,
        function(____, problem) return __TS__StringIncludes(problem, ", build: ") end
    )
    local ____array_0 = __TS__SparseArrayNew(unpack(builds))
    __TS__SparseArrayPush(
        ____array_0,
        unpack(newProblems(
            from,
            ask(scratch, "load").problems
        ))
    )
    local fresh = {__TS__SparseArraySpread(____array_0)}
    if #fresh > 0 then
        error(
            "it brings new problems:\n" .. table.concat(fresh, "\n"),
            0
        )
    end
    local moved = __TS__ArrayFilter(
        to.built,
        function(____, name) return to.plugins[name] ~= from.plugins[name] end
    )
    keep(
        __TS__ObjectAssign({}, to, {built = moved}),
        scratch.data,
        scratch.plugins
    )
    makeDirectory(to.places.plugins)
    for ____, name in ipairs(added) do
        rename((scratch.plugins .. "/") .. name, (to.places.plugins .. "/") .. name)
    end
    return to
end
--- Returns the parts of `sync` that are left to do, or nothing if nothing changed.
local function advance(call, latest, plugin)
    refuseUnfinished()
    refuseDamage()
    local history = readHistory()
    local built = __TS__ArrayMap(
        __TS__ArrayFilter(
            state.plan.plugins,
            function(____, each) return hasBuild(each) end
        ),
        function(____, ____bindingPattern0)
            local name
            name = ____bindingPattern0.name
            return name
        end
    )
    local from = present(
        history,
        {
            plugins = paths.pluginRoot(),
            lock = lockFile(),
            tools = paths.masonRoot()
        },
        built
    )
    refuseLoss(paths.root, from.floe)
    call.progress("fetching")
    local floe = latest and from.floe or nextRelease(from)
    local pins = latest and latestCommits(plugin) or nil
    local passed, to = pcall(
        tryCandidate,
        call,
        from,
        floe,
        pins
    )
    if not passed then
        error("the update is refused, and nothing has changed: " .. to, 0)
    end
    if not to then
        return nil
    end
    to.id = nextId(withCurrent(history, from))
    saveRescue()
    switchTo(history, from, to)
    call.print(((("Now on generation " .. tostring(to.id)) .. ". Restart Neovim to use it; `floe rollback` returns to ") .. tostring(from.id)) .. ".")
    local rebuilt = __TS__ArrayFilter(
        to.built,
        function(____, name) return to.plugins[name] ~= from.plugins[name] end
    )
    for ____, name in ipairs(rebuilt) do
        pcall(
            write,
            gitFolder((to.places.plugins .. "/") .. name) .. "/floe-unbuilt",
            ""
        )
    end
    return #rebuilt > 0 and ({"plugins", "tools"}) or ({"tools"})
end
--- With `latest`, moves one plugin or all to their newest commits, and leaves Floe where it is.
function ____exports.update(call, latest, plugin)
    if not exists(paths.root .. "/.git") then
        local advice = "Run `floe init` of the npm package, which keeps lua/custom; or clone Floe with git, and move lua/custom there"
        error((paths.root .. " is not a git checkout. ") .. advice, 0)
    end
    return withLock(function()
        remove(TRIAL)
        return always(
            function() return remove(TRIAL) end,
            advance,
            call,
            latest,
            plugin
        )
    end)
end
return ____exports
