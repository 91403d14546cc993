-- Generated from src/language/tools/mason.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local later = ____deferred.later
local ____fs = require("floe.base.fs")
local read = ____fs.read
local ____notice = require("floe.base.notice")
local noticeMissing = ____notice.noticeMissing
local progress = ____notice.progress
local ____patch = require("floe.base.patch")
local relyOn = ____patch.relyOn
local paths = require("floe.base.paths")
local ____platform = require("floe.base.platform")
local platform = ____platform.platform
local ____state = require("floe.base.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local OFFLINE = ____state.OFFLINE
local state = ____state.state
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local ____job = require("floe.base.job")
local pause = ____job.pause
local spawn = ____job.spawn
local wait = ____job.wait
local ____text = require("floe.base.text")
local capture = ____text.capture
local firstLine = ____text.firstLine
local ____clone = require("floe.install.clone")
local isRunning = ____clone.isRunning
local ____retry = require("floe.install.retry")
local retrying = ____retry.retrying
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local load = ____registry.load
local use = ____registry.use
local ____missing = require("floe.manager.missing")
local afterInstalls = ____missing.afterInstalls
local ____spec_values = require("floe.model.spec_values")
local pluginOpts = ____spec_values.pluginOpts
local ____downloads = require("floe.language.tools.downloads")
local listenForReasons = ____downloads.listenForReasons
local superviseProcesses = ____downloads.superviseProcesses
local ____find = require("floe.language.tools.find")
local findTool = ____find.findTool
local forgiveMason = ____find.forgiveMason
local ____prerequisites = require("floe.language.tools.prerequisites")
local checkDownloader = ____prerequisites.checkDownloader
local checkPrerequisites = ____prerequisites.checkPrerequisites
local NO_PACKAGE = "mason has no package"
--- Why mason cannot be asked to install anything, if it cannot.
function ____exports.obstacle()
    if isOffline() then
        return OFFLINE
    end
    local mason = find("mason")
    if not mason then
        return "mason is off or not installed"
    end
    if mirror() ~= nil and pluginOpts(mason.planned).registries == nil then
        return "a git mirror cannot serve mason's registry; set Ice.plugins.mason.opts.registries"
    end
    return nil
end
local function findPackage(name)
    local registry = use("mason-registry")
    checkDownloader(use("mason.settings").current.registries)
    local refreshed, refusal = pcall(
        retrying,
        "mason's registry",
        function()
            local reasonFor = listenForReasons()
            local failure = wait(function(done) return vim.schedule(function() return registry.refresh(function(ok, result)
                local ____done_1 = done
                local ____ok_0
                if ok then
                    ____ok_0 = nil
                else
                    ____ok_0 = result
                end
                return ____done_1(____ok_0)
            end) end) end)
            if failure ~= nil then
                error(
                    reasonFor("registry") or vim.inspect(failure, {newline = " ", indent = ""}),
                    0
                )
            end
        end
    )
    local ____registry_has_package_result_6
    if registry.has_package(name) then
        ____registry_has_package_result_6 = name
    else
        local ____opt_2 = __TS__ArrayFind(
            registry.get_all_package_specs(),
            function(____, spec)
                local ____opt_4 = spec.neovim
                return (____opt_4 and ____opt_4.lspconfig) == name
            end
        )
        ____registry_has_package_result_6 = ____opt_2 and ____opt_2.name
    end
    local known = ____registry_has_package_result_6
    if known ~= nil then
        return registry.get_package(known)
    end
    error(refreshed and (NO_PACKAGE .. " ") .. name or "mason's registry: " .. refusal, 0)
end
--- By force, past links and a lock that a dead install has left; but not past a live one's.
local function installOnce(item)
    local ____item_spec_7 = item.spec
    local name = ____item_spec_7.name
    local holder = tonumber((read(((paths.masonRoot() .. "/staging/") .. name) .. ".lock")))
    local reasonFor = listenForReasons()
    local failure = wait(function(done) return vim.schedule(function()
        local function finish(ok, result)
            local ____done_10 = done
            local ____ok_9
            if ok then
                ____ok_9 = nil
            else
                local ____result_8 = result
                if ____result_8 == nil then
                    ____result_8 = "failed"
                end
                ____ok_9 = ____result_8
            end
            return ____done_10(____ok_9)
        end
        local started, refusal = pcall(function() return item:install(
            {force = holder == nil or not isRunning(holder)},
            finish
        ) end)
        if not started then
            done(refusal)
        end
    end) end)
    if failure == nil then
        return
    end
    if __TS__StringIncludes(
        tostring(failure),
        "platform is unsupported"
    ) then
        error(((("mason has no " .. name) .. " for ") .. platform.name) .. "; install it with your system's package manager", 0)
    end
    error(
        (reasonFor("/" .. name) or firstLine(tostring(failure))) .. "; :MasonLog has more",
        0
    )
end
--- Installs a package and waits for it. Raises with the cause.
function ____exports.installPackage(name)
    local cause = ____exports.obstacle()
    if cause ~= nil then
        error(cause, 0)
    end
    if not load("mason", "install " .. name) then
        error("mason did not load", 0)
    end
    local item = findPackage(name)
    if item:is_installing() then
        while item:is_installing() do
            pause(100)
        end
        if item:is_installed() then
            return
        end
    end
    checkPrerequisites(item.spec)
    retrying(
        "mason's " .. tostring(capture(item.spec.source.id, "^pkg:(%w+)")),
        function() return installOnce(item) end
    )
end
--- By package. Each is tried once in a session, and its request stays until its programs are there.
local requests = {}
--- Calls those whose program has arrived, whoever installed it.
local function deliver()
    for ____, ____value in ipairs(entries(requests)) do
        local needs = ____value[2].needs
        local callbacks = ____value[2].callbacks
        if __TS__ArraySome(
            needs,
            function(____, need) return findTool(need.bin) ~= nil end
        ) then
            for ____, job in ipairs(__TS__ArraySplice(callbacks, 0)) do
                later("tools", job)
            end
        end
    end
end
--- For a mason that the user's own `config` has set up.
function ____exports.forgetRegistries()
    relyOn(
        "mason: sources",
        function()
            local registry = use("mason-registry")
            local ____temp_11 = {{}, {}}
            registry.sources.list = ____temp_11[1]
            registry.system_sources.list = ____temp_11[2]
        end
    )
end
--- So that a package from `:Mason` comes alive too.
function ____exports.watchInstalls()
    superviseProcesses()
    use("mason-registry"):on(
        "package:install:success",
        function() return vim.schedule(deliver) end
    )
end
local function refuse(need, cause)
    noticeMissing(
        "tool " .. need.bin,
        ((((need.bin .. " is missing, so ") .. need.cost) .. " (") .. firstLine(cause)) .. "). See :Floe doctor"
    )
end
local function fulfil(name, ____bindingPattern0)
    local needs
    needs = ____bindingPattern0.needs
    local function loudest()
        return __TS__ArrayFind(
            needs,
            function(____, need) return not need.quiet end
        ) or needs[1]
    end
    local cause = loudest().package == nil and NO_PACKAGE .. " for it" or ____exports.obstacle()
    if cause ~= nil then
        local ____loudest_result_quiet_12
        if loudest().quiet then
            ____loudest_result_quiet_12 = nil
        else
            ____loudest_result_quiet_12 = refuse(
                loudest(),
                cause
            )
        end
        return ____loudest_result_quiet_12
    end
    load("mason", "install " .. name)
    spawn(function()
        progress("tool " .. name, "installing " .. name)
        local ok, message = pcall(____exports.installPackage, name)
        progress("tool " .. name)
        local need = loudest()
        if not ok then
            local ____temp_13
            if need.quiet and vim.startswith(message, NO_PACKAGE) then
                ____temp_13 = nil
            else
                ____temp_13 = refuse(need, message)
            end
            return ____temp_13
        end
        for ____, ____value in ipairs(needs) do
            local bin = ____value.bin
            forgiveMason(bin)
        end
        if not need.anyProgram and findTool(need.bin) == nil then
            refuse(need, ("mason installed " .. name) .. ", which has no such program that runs")
        end
        deliver()
    end)
end
function ____exports.request(need, arrived)
    if state.shell then
        return
    end
    local name = need.package or need.bin
    local earlier = requests[name]
    local ____requests_14, ____name_15 = requests, name
    if ____requests_14[____name_15] == nil then
        ____requests_14[____name_15] = {needs = {}, callbacks = {}}
    end
    local entry = requests[name]
    local news = not __TS__ArraySome(
        entry.needs,
        function(____, ____bindingPattern0)
            local quiet
            local bin
            bin = ____bindingPattern0.bin
            quiet = ____bindingPattern0.quiet
            return bin == need.bin and quiet == need.quiet
        end
    )
    if news then
        local ____entry_needs_17 = entry.needs
        ____entry_needs_17[#____entry_needs_17 + 1] = need
    end
    if arrived then
        addOnce(entry.callbacks, arrived)
    end
    local unheard = news and not need.quiet and (need.package == nil or ____exports.obstacle() ~= nil)
    if not earlier or unheard then
        afterInstalls(
            function() return fulfil(name, entry) end,
            {"mason"}
        )
    end
end
return ____exports
