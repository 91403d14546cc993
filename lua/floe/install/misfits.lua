-- Generated from src/install/misfits.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__StringIncludes = ____lualib.__TS__StringIncludes
local __TS__ArrayFindIndex = ____lualib.__TS__ArrayFindIndex
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local read = ____fs.read
local walk = ____fs.walk
local ____job = require("floe.base.job")
local blocking = ____job.blocking
local paths = require("floe.base.paths")
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local capture = ____text.capture
local firstLine = ____text.firstLine
local matches = ____text.matches
local ____problems = require("floe.check.problems")
local suspects = ____problems.suspects
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
local ____git = require("floe.install.git")
local headOf = ____git.headOf
local ____lock_file = require("floe.install.lock_file")
local lockFile = ____lock_file.lockFile
local ____pins = require("floe.install.pins")
local installDir = ____pins.installDir
local shippedPins = ____pins.shippedPins
local targetOf = ____pins.targetOf
local FIELDS = {
    "commit",
    "tag",
    "version",
    "branch",
    "url",
    1
}
--- Where the pin is written, and how to be rid of it.
local function pinOf(plugin)
    local ____plugin_0 = plugin
    local name = ____plugin_0.name
    local fragments = ____plugin_0.fragments
    local places = ____plugin_0.places
    for ____, field in ipairs(FIELDS) do
        local ____opt_1 = fragments[1]
        local shipped = ____opt_1 and ____opt_1[field]
        local last = __TS__ArrayReduce(
            fragments,
            function(____, found, spec, index) return spec[field] == nil and found or index end,
            0
        )
        local ____opt_3 = fragments[last + 1]
        local value = ____opt_3 and ____opt_3[field]
        local isPin = type(field) == "string" and field ~= "url"
        local ____isPin_8
        if isPin then
            local ____temp_7 = value ~= nil and value ~= false
            if ____temp_7 then
                local ____opt_5 = shippedPins()[plugin.repo or ""]
                ____temp_7 = value ~= (____opt_5 and ____opt_5.branch)
            end
            ____isPin_8 = ____temp_7
        else
            ____isPin_8 = value ~= shipped and not shippedPins()[plugin.repo or ""]
        end
        local own = ____isPin_8
        if own then
            local ____array_9 = __TS__SparseArrayNew(unpack(places[last + 1] or ({})))
            __TS__SparseArrayPush(____array_9, field)
            return {
                path = {__TS__SparseArraySpread(____array_9)},
                remedy = "remove " .. (isPin and "its " .. field or "the fork")
            }
        end
    end
    local file = lockFile()
    local line = __TS__ArrayFindIndex(
        vim.split((read(file)) or "", "\n"),
        function(____, text) return __TS__StringIncludes(text, ("\"" .. name) .. "\"") end
    ) + 1
    return {
        file = file,
        line = math.max(line, 1),
        remedy = "remove this line"
    }
end
local function misfit(plugin, cause)
    local ____pinOf_result_10 = pinOf(plugin)
    local remedy = ____pinOf_result_10.remedy
    local file = ____pinOf_result_10.file
    local line = ____pinOf_result_10.line
    local path = ____pinOf_result_10.path
    local message = ((((plugin.name .. " does not fit Floe at this pin (") .. cause) .. "); ") .. remedy) .. ", and run `floe sync`"
    return {message = message, file = file, line = line, path = path}
end
--- The Lua modules of plugins that Floe's code loads by name.
local function usedModules()
    local names = {}
    for ____, file in ipairs(walk(paths.root .. "/lua/floe", 6)) do
        local text = (read(file)) or ""
        for ____, call in ipairs({"use%(%s*\"([%w_.-]+)\"%s*%)", "setupPlugin%(%s*\"([%w_.-]+)\"%s*,"}) do
            for name in string.gmatch(text, call) do
                names[#names + 1] = name
            end
        end
    end
    return vim.list.unique(names)
end
local function lackedBy(plugin, used)
    local ____temp_11 = {
        installDir(plugin) .. "/lua",
        plugin.spec
    }
    local folder = ____temp_11[1]
    local main = ____temp_11[2].main
    local ____array_12 = __TS__SparseArrayNew(unpack(list(folder)))
    __TS__SparseArrayPush(____array_12, main or "")
    local tops = __TS__ArrayMap(
        {__TS__SparseArraySpread(____array_12)},
        function(____, name) return capture(name, "^[^.]*") end
    )
    local function isSibling(name)
        return vim.startswith(name, "mini.") and name ~= plugin.name
    end
    return __TS__ArrayFind(
        used,
        function(____, name)
            if isSibling(name) then
                return false
            end
            local stem = (folder .. "/") .. (string.gsub(name, "%.", "/"))
            return __TS__ArrayIncludes(
                tops,
                capture(name, "^[^.]*")
            ) and not exists(stem .. ".lua") and not exists(stem .. "/init.lua")
        end
    )
end
--- What has failed, if it is in the plugin's code, its set-up, an action that waits for it, or a patch of it.
local function causeIn(____bindingPattern0, ____bindingPattern1, plan)
    local name
    name = ____bindingPattern0.name
    local message
    message = ____bindingPattern1.message
    local patch, patched = string.match(message, "^(([%w_.-]+): [^\n]* is not as Floe knows it)")
    if patched ~= nil then
        local ____temp_13
        if bareName(patched) == bareName(name) then
            ____temp_13 = patch
        else
            ____temp_13 = nil
        end
        return ____temp_13
    end
    local line = firstLine(message)
    local waits = __TS__ArraySome(
        plan.actions,
        function(____, ____bindingPattern0)
            local plugins
            local id
            id = ____bindingPattern0.id
            plugins = ____bindingPattern0.plugins
            return __TS__ArrayIncludes(plugins, name) and vim.startswith(line, id .. ":")
        end
    )
    if not waits and not matches(
        line,
        ("^plugin " .. vim.pesc(name)) .. "[,:]"
    ) and not __TS__StringIncludes(line, ("/" .. name) .. "/") then
        return nil
    end
    return capture(
        capture(line, "^.*:%d+: (.*)$") or line,
        "^(.-):?$"
    )
end
local function isMoved(plugin)
    local dir = installDir(plugin)
    if not plugin.shipped or plugin.spec.dir ~= nil or targetOf(plugin).from == "floe" or not exists(dir) then
        return false
    end
    local head
    blocking(function()
        head = headOf(dir)
        return head
    end)
    local ____head_16 = head
    local ____opt_14 = shippedPins()[plugin.repo or ""]
    return ____head_16 ~= (____opt_14 and ____opt_14.commit)
end
function ____exports.checkOwnPins(plan)
    local moved = __TS__ArrayFilter(
        plan.plugins,
        function(____, plugin) return isMoved(plugin) end
    )
    if #moved == 0 then
        return
    end
    local told = {}
    local used = usedModules()
    for ____, plugin in ipairs(moved) do
        do
            local name = lackedBy(plugin, used)
            if name == nil then
                goto __continue30
            end
            told[plugin] = true
            report(misfit(plugin, "it has no Lua module " .. name))
        end
        ::__continue30::
    end
    suspects.blame = function(problem)
        if state.plan ~= plan or __TS__StringIncludes(problem.message, "does not fit Floe") then
            return problem
        end
        for ____, plugin in ipairs(moved) do
            do
                local cause = causeIn(plugin, problem, plan)
                if cause == nil then
                    goto __continue35
                end
                if told[plugin] ~= nil then
                    return nil
                end
                if problem.path then
                    return problem
                end
                told[plugin] = true
                return misfit(plugin, cause)
            end
            ::__continue35::
        end
        return problem
    end
end
return ____exports
