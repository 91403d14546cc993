-- Generated from src/manager/lazy_operations.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayPushArray = ____lualib.__TS__ArrayPushArray
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local makeDirectory = ____fs.makeDirectory
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local relyOn = ____patch.relyOn
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____process = require("floe.base.process")
local withoutRepository = ____process.withoutRepository
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local ____job = require("floe.base.job")
local blocking = ____job.blocking
local ____git = require("floe.install.git")
local headOf = ____git.headOf
local remoteEnvironment = ____git.remoteEnvironment
local ____local_work = require("floe.install.local_work")
local discard = ____local_work.discard
local keepCommits = ____local_work.keepCommits
local ____pins = require("floe.install.pins")
local isAt = ____pins.isAt
local recordPins = ____pins.recordPins
local targetOf = ____pins.targetOf
local ____submodules = require("floe.install.submodules")
local submoduleUrls = ____submodules.submoduleUrls
local ____registry = require("floe.manager.registry")
local live = ____registry.live
local use = ____registry.use
--- The commits when the operation began. Only a plugin that it moves gets a pin of the user's.
local before = {}
local patched = false
local function theirLock()
    return use("lazy.manage.lock")
end
local function heads()
    local commits = {}
    for ____, ____value in ipairs(entries(live)) do
        local name = ____value[1]
        local plugin = ____value[2]
        if plugin.source == "floe" then
            blocking(function()
                local ____headOf_result_0 = headOf(plugin.dir)
                commits[name] = ____headOf_result_0
                return ____headOf_result_0
            end)
        end
    end
    return commits
end
local function recordMoves()
    local moved = {}
    for ____, ____value in ipairs(entries(heads())) do
        local name = ____value[1]
        local commit = ____value[2]
        if commit ~= before[name] then
            moved[name] = commit
        end
    end
    blocking(function() return recordPins(state.plan, moved) end)
end
local function allUrls()
    local urls = __TS__ArrayFlatMap(
        state.plan.plugins,
        function(____, ____bindingPattern0)
            local url
            url = ____bindingPattern0.url
            return toList(url)
        end
    )
    for ____, ____value in ipairs(entries(live)) do
        local source = ____value[2].source
        local dir = ____value[2].dir
        if source == "floe" then
            blocking(function() return __TS__ArrayPushArray(
                urls,
                submoduleUrls(dir)
            ) end)
        end
    end
    return urls
end
local urls = {}
--- lazy.nvim deletes a folder to clean it, and also to clone it anew when its origin has changed.
local function guardCleaning()
    local function cleaning()
        return use("lazy.manage.task.fs").clean
    end
    patch(
        "lazy.nvim: clean",
        cleaning,
        "run",
        function(run) return function(task, options)
            if not (options and options.rocks_only) then
                blocking(function() return discard(task.plugin.dir) end)
            end
            makeDirectory(task.plugin.dir)
            run(task, options)
        end end
    )
end
local function adapt()
    guardCleaning()
    patch(
        "lazy.nvim: lock",
        theirLock,
        "update",
        function() return function() return attempt("lazy-lock.json", recordMoves) end end
    )
    local function process()
        return use("lazy.manage.process")
    end
    local function methods()
        return getmetatable(process().spawn(vim.v.progpath, {args = {"--version"}})).__index
    end
    patch(
        "lazy.nvim: env",
        methods,
        "env",
        function(env) return function(____self) return withoutRepository(env(____self)) end end
    )
    patch(
        "lazy.nvim: spawn",
        process,
        "spawn",
        function(spawn) return function(command, options)
            if options == nil then
                options = {}
            end
            local ____opt_3 = options.args
            local verb = ____opt_3 and ____opt_3[1]
            if command == "git" and isOffline() and (verb == "fetch" or verb == "clone") then
                return spawn(
                    "git",
                    __TS__ObjectAssign({}, options, {args = verb == "fetch" and ({"--version"}) or ({"floe-is-offline"})})
                )
            end
            if command ~= "git" then
                return spawn(command, options)
            end
            return spawn(
                command,
                __TS__ObjectAssign(
                    {},
                    options,
                    {env = __TS__ObjectAssign(
                        {},
                        options.env,
                        remoteEnvironment(urls)
                    )}
                )
            )
        end end
    )
end
--- Runs before each operation of lazy.nvim's.
function ____exports.prepare()
    if not patched then
        adapt()
    end
    patched = true
    before, urls = heads(), allUrls()
    local lock = relyOn("lazy.nvim: lock", theirLock) or ({})
    lock._loaded = true
    lock.lock = {}
    for ____, plugin in ipairs(state.plan.plugins) do
        local target = targetOf(plugin)
        local commit = target.commit
        local branch = target.branch
        if branch == nil then
            branch = ""
        end
        local ____before_plugin_name_7 = before[plugin.name]
        local ____opt_5 = live[plugin.name]
        local head, dir = ____before_plugin_name_7, ____opt_5 and ____opt_5.dir
        if head ~= nil and dir ~= nil and not isAt(head, target) then
            blocking(function() return keepCommits(dir) end)
        end
        if commit ~= nil then
            lock.lock[plugin.name] = {commit = commit, branch = branch}
        end
    end
end
return ____exports
