-- Generated from src/foreign/lua_modules.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayForEach = ____lualib.__TS__ArrayForEach
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayReduce = ____lualib.__TS__ArrayReduce
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local paths = require("floe.base.paths")
local ____profile = require("floe.base.profile")
local timings = ____profile.timings
local ____state = require("floe.base.state")
local hasMovedIn = ____state.hasMovedIn
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____chunk = require("floe.config.chunk")
local asModule = ____chunk.asModule
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local eachUsersSpec = ____spec_files.eachUsersSpec
local pluginFolder = ____spec_files.pluginFolder
local specFile = ____spec_files.specFile
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local live = ____registry.live
local load = ____registry.load
local running = ____registry.running
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local pluginName = ____spec_names.pluginName
local ____spec_values = require("floe.model.spec_values")
local handleOf = ____spec_values.handleOf
local merging = ____spec_values.merging
local pluginOpts = ____spec_values.pluginOpts
--- lazy.nvim's own, if that is the manager by the time that a statusline asks.
local function status(name)
    local real
    return function()
        local ____temp_0
        if vim.g.lazy_did_setup == true then
            ____temp_0 = find("lazy.nvim")
        else
            ____temp_0 = nil
        end
        local lazy = ____temp_0
        if real == nil then
            real = lazy and dofile(lazy.dir .. "/lua/lazy/status.lua")
        end
        local ____opt_1 = real and real[name]
        local ____temp_5 = ____opt_1 and ____opt_1()
        if ____temp_5 == nil then
            ____temp_5 = false
        end
        return ____temp_5
    end
end
--- What people's specs ask of lazy.nvim most, under the pack manager.
local function lazyUnderPack()
    local function plugins()
        return __TS__ArrayMap(
            entries(live),
            function(____, ____bindingPattern0)
                local plugin
                plugin = ____bindingPattern0[2]
                return plugin
            end
        )
    end
    local offered = {
        plugins = function() return __TS__ArrayMap(
            plugins(),
            function(____, ____bindingPattern0)
                local planned
                planned = ____bindingPattern0.planned
                return handleOf(planned)
            end
        ) end,
        load = function(options) return __TS__ArrayForEach(
            toList(options.plugins),
            function(____, name) return load(name, "lazy.load") end
        ) end,
        stats = function() return {
            count = #plugins(),
            loaded = #__TS__ArrayFilter(
                plugins(),
                function(____, ____bindingPattern0)
                    local loaded
                    loaded = ____bindingPattern0.loaded
                    return loaded ~= nil
                end
            ),
            startuptime = __TS__ArrayReduce(
                timings,
                function(____, sum, ____bindingPattern0)
                    local ms
                    local kind
                    kind = ____bindingPattern0.kind
                    ms = ____bindingPattern0.ms
                    return kind == "phase" and sum + ms or sum
                end,
                0
            )
        } end
    }
    local function refuse(name)
        return error(("require(\"lazy\")." .. name) .. " needs Ice.manager = \"lazy\"", 0)
    end
    return withFallback(
        offered,
        function(name) return function() return refuse(name) end end
    )
end
local STAND_INS = {
    ["core.utils"] = function() return require("floe.foreign.icenvim.utilities").core() end,
    ["plugins.utils"] = function() return require("floe.foreign.icenvim.utilities").plugins() end,
    ["doom.utils"] = function() return require("floe.foreign.doom").utilities() end,
    packer = function() return require("floe.foreign.packer").packer() end,
    ["packer.util"] = function() return require("floe.foreign.packer").utilities() end,
    ["lazy.status"] = function() return {
        updates = status("updates"),
        has_updates = status("has_updates")
    } end,
    lazy = function()
        local ____opt_6 = running.manager
        return (____opt_6 and ____opt_6.name) == "pack" and (Ice.manager == "pack" or (next(live)) ~= nil) and lazyUnderPack() or nil
    end,
    ["nvim-treesitter.query"] = function() return require("floe.foreign.treesitter").oldQueries() end,
    ["nvim-treesitter.query_predicates"] = function() return {} end,
    ["nvim-treesitter.ts_utils"] = function() return require("floe.foreign.treesitter").oldUtilities() end,
    ["nvim-treesitter.configs"] = function() return (running.manager or not specFile.running) and require("floe.foreign.treesitter").oldConfigs() or nil end
}
local function ofDistribution(name)
    local top = (string.match(name, "^[^.]*")) or ""
    if top == "nvchad" or top == "base46" or top == "nvconfig" then
        return require("floe.foreign.nvchad").luaModule(name)
    end
    local ____table_includes_result_8
    if __TS__ArrayIncludes({"astronvim", "astrocore", "astrolsp", "astroui"}, top) then
        ____table_includes_result_8 = require("floe.foreign.astronvim.lua_modules").luaModule(name)
    else
        ____table_includes_result_8 = nil
    end
    return ____table_includes_result_8
end
local function fileIn(folder, name)
    local stem = (folder .. "/") .. (string.gsub(name, "%.", "/"))
    return __TS__ArrayFind(
        {stem .. ".lua", stem .. "/init.lua"},
        function(____, file) return exists(file) end
    )
end
--- As under lazy.nvim, a file of specs may require a plugin that an earlier one has named.
local function inPlugins(name)
    local found
    local seen = {}
    local function look(spec, path)
        if found ~= nil or seen[spec] ~= nil or spec.enabled == false then
            return
        end
        seen[spec] = true
        local folder = pluginFolder(spec)
        local ____temp_9
        if folder == nil then
            ____temp_9 = nil
        else
            ____temp_9 = fileIn(folder .. "/lua", name)
        end
        found = ____temp_9
        if found ~= nil then
            ran.required[pluginName(spec)] = true
        end
        eachSpec(spec.dependencies, path, look)
    end
    eachUsersSpec(look)
    for ____, ____value in ipairs(entries(Ice.plugins)) do
        local spec = ____value[2]
        pcall(eachSpec, spec, {}, look)
    end
    if hasMovedIn() then
        for ____, folder in ipairs(list(paths.pluginRoot())) do
            look({[1] = "any/" .. folder}, {})
        end
    end
    return found
end
--- A spec's `keys` or `ft` may look its own options up there, before lazy.nvim has any specs.
local function withSpecs(loader)
    local function own(name)
        local ____opt_10 = merging.plugin
        return (____opt_10 and ____opt_10.name) == name and ({
            name = name,
            opts = pluginOpts(merging.plugin),
            _ = {}
        }) or nil
    end
    return function(name)
        local config = loader(name)
        if config.spec == nil then
            config.spec = {plugins = withFallback({}, own)}
        end
        return config
    end
end
--- A loader for `require`.
function ____exports.findLuaModule(name)
    local ____matches_result_12
    if matches(name, "^plugins%f[%W]") then
        ____matches_result_12 = fileIn(paths.custom, name)
    else
        ____matches_result_12 = nil
    end
    local file = ____matches_result_12
    local ____temp_15
    if file == nil then
        local ____opt_13 = STAND_INS[name]
        ____temp_15 = ____opt_13 and ____opt_13() or ofDistribution(name)
    else
        ____temp_15 = nil
    end
    local standIn = ____temp_15
    if standIn then
        return function() return standIn end
    end
    if matches(name, "^lazyvim%.") then
        return function() return require("floe.foreign.lazyvim.global").luaModule(name) end
    end
    if specFile.running or merging.plugin or vim.startswith(name, "lazy.") and _G.package.loaded["lazy.core.config"] ~= nil then
        if file == nil then
            file = inPlugins(name)
        end
    end
    local early = specFile.running or state.plan == nil
    if early and vim.startswith(name, "lazy.") and Ice.manager ~= "pack" then
        if name == "lazy.core.cache" then
            return function() return vim.loader end
        end
        if file == nil then
            file = fileIn(
                paths.pluginRoot() .. "/lazy.nvim/lua",
                name
            )
        end
    end
    if name == "lazy.core.config" and file ~= nil then
        return withSpecs(asModule(file))
    end
    if file == nil and early and _G.package.loaded["floe.foreign.lazyvim.global"] ~= nil then
        local folder = require("floe.foreign.lazyvim.supply").folderFor(name)
        local ____temp_16
        if folder == nil then
            ____temp_16 = nil
        else
            ____temp_16 = fileIn(folder .. "/lua", name)
        end
        file = ____temp_16
    end
    if file ~= nil then
        return asModule(file)
    end
    local packed = _G.package.loaded["floe.foreign.packer"] ~= nil
    local ____packed_17
    if packed then
        ____packed_17 = require("floe.foreign.packer").whileListing(
            name,
            function(folder) return fileIn(folder, name) end
        )
    else
        ____packed_17 = nil
    end
    local ____packed_17_20 = ____packed_17
    if ____packed_17_20 == nil then
        local ____opt_18 = ran.waiting
        ____packed_17_20 = ____opt_18 and ____opt_18.standIn()
    end
    return ____packed_17_20
end
return ____exports
