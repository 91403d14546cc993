-- Generated from src/language/mason.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local use = ____api.use
local ____configure = require("floe.manager.configure")
local pluginOpts = ____configure.pluginOpts
local ____clone = require("floe.manager.clone")
local OFFLINE = ____clone.OFFLINE
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local load = ____registry.load
local ____upkeep = require("floe.manager.upkeep")
local afterInstalls = ____upkeep.afterInstalls
local ____state = require("floe.state")
local isOffline = ____state.isOffline
local mirror = ____state.mirror
local state = ____state.state
local ____notice = require("floe.ui.notice")
local noticeMissing = ____notice.noticeMissing
local progress = ____notice.progress
local ____task = require("floe.util.task")
local spawn = ____task.spawn
local wait = ____task.wait
local ____text = require("floe.util.text")
local firstLine = ____text.firstLine
--- Why mason cannot be asked to install anything, if it cannot.
function ____exports.obstacle()
    if isOffline() then
        return OFFLINE
    end
    local mason = find("mason")
    if not mason then
        return "mason is off or not installed"
    end
    if mirror() ~= nil and pluginOpts(mason).registries == nil then
        return "a git mirror cannot serve mason's registry; set Ice.plugins.mason.opts.registries"
    end
    return nil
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
    local registry = use("mason-registry")
    local refusal = wait(function(done) return vim.schedule(function() return registry.refresh(function(ok, result)
        local ____done_1 = done
        local ____ok_0
        if ok then
            ____ok_0 = nil
        else
            ____ok_0 = result
        end
        return ____done_1(____ok_0)
    end) end) end)
    if not registry.has_package(name) then
        error(
            refusal == nil and "mason has no package " .. name or "mason's registry: " .. vim.inspect(refusal, {newline = " ", indent = ""}),
            0
        )
    end
    local item = registry.get_package(name)
    if item:is_installing() then
        error("mason is already installing " .. name, 0)
    end
    local failure = wait(function(done) return vim.schedule(function() return item:install(
        {},
        function(ok, result)
            local ____done_4 = done
            local ____ok_3
            if ok then
                ____ok_3 = nil
            else
                local ____result_2 = result
                if ____result_2 == nil then
                    ____result_2 = "failed"
                end
                ____ok_3 = ____result_2
            end
            return ____done_4(____ok_3)
        end
    ) end) end)
    if failure ~= nil then
        error(
            tostring(failure),
            0
        )
    end
end
--- Those waiting for each package. A package is tried once in a session.
local requests = {}
function ____exports.request(need, arrived)
    local name = need.package or need.bin
    local asked = requests[name] ~= nil
    local ____requests_5, ____name_6 = requests, name
    if ____requests_5[____name_6] == nil then
        ____requests_5[____name_6] = {}
    end
    local callbacks = requests[name]
    if arrived then
        callbacks[#callbacks + 1] = arrived
    end
    if asked or state.shell then
        return
    end
    local function refuse(cause)
        return noticeMissing(
            "tools",
            ((((need.bin .. " is missing, so ") .. need.cost) .. " (") .. firstLine(cause)) .. "). See :Floe doctor"
        )
    end
    afterInstalls(function()
        local cause = need.package == nil and "mason has no package for it" or ____exports.obstacle()
        if cause ~= nil then
            local ____need_quiet_8
            if need.quiet then
                ____need_quiet_8 = nil
            else
                ____need_quiet_8 = refuse(cause)
            end
            return ____need_quiet_8
        end
        spawn(function()
            progress(name, "installing " .. name)
            local ok, message = pcall(____exports.installPackage, name)
            progress(name)
            if not ok then
                return refuse(message)
            end
            for ____, callback in ipairs(callbacks) do
                vim.schedule(callback)
            end
        end)
    end)
end
return ____exports
