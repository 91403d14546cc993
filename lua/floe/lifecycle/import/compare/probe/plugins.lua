-- Generated from src/lifecycle/import/compare/probe/plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local isInside = ____fs.isInside
local realPath = ____fs.realPath
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
--- A Lua module, if something has required it.
function ____exports.loaded(name)
    local module = _G.package.loaded[name]
    return type(module) == "table" and module or nil
end
____exports.isFloe = function() return vim.g.floe_ready ~= nil end
____exports.lazyPlugins = function()
    local ____isFloe_result_2
    if ____exports.isFloe() then
        ____isFloe_result_2 = nil
    else
        local ____opt_0 = ____exports.loaded("lazy.core.config")
        ____isFloe_result_2 = ____opt_0 and ____opt_0.plugins
    end
    return ____isFloe_result_2 or ({})
end
function ____exports.wantedPlugins()
    local plugins, missing = {}, {}
    local function add(name, url, there)
        plugins[name] = url or ""
        if not there then
            missing[#missing + 1] = name
        end
    end
    local ____opt_3 = ____exports.loaded("floe.manager.registry")
    local live = ____opt_3 and ____opt_3.live or ({})
    for ____, ____value in ipairs(____exports.isFloe() and state.plan.plugins or ({})) do
        local name = ____value.name
        local url = ____value.url
        add(name, url, live[name] ~= nil)
    end
    for ____, ____value in ipairs(entries(____exports.lazyPlugins())) do
        local name = ____value[1]
        local url = ____value[2].url
        local dir = ____value[2].dir
        add(
            name,
            url,
            isDirectory(dir or "")
        )
    end
    for ____, ____value in ipairs(entries(____exports.isFloe() and ({}) or vim.g.plugs)) do
        local name = ____value[1]
        local uri = ____value[2].uri
        local dir = ____value[2].dir
        add(
            name,
            uri,
            isDirectory(dir)
        )
    end
    return {plugins = plugins, missing = missing}
end
function ____exports.scriptName(id)
    local ____temp_7
    if id ~= nil and id > 0 then
        local ____opt_5 = vim.fn.getscriptinfo({sid = id})[1]
        ____temp_7 = ____opt_5 and ____opt_5.name
    else
        ____temp_7 = nil
    end
    return ____temp_7
end
--- Returns a function that says whose a file is. Neovim's own are nobody's.
function ____exports.originFinder()
    local function tidy(path)
        return vim.fs.normalize(path, {expand_env = false})
    end
    local config, runtime = tidy(vim.fn.stdpath("config")), tidy(vim.env.VIMRUNTIME or "")
    local own = ____exports.isFloe() and config .. "/lua/custom" or config
    local ____array_8 = __TS__SparseArrayNew(unpack(__TS__ArrayMap(
        entries(____exports.lazyPlugins()),
        function(____, ____bindingPattern0)
            local dir
            dir = ____bindingPattern0[2].dir
            return dir or ""
        end
    )))
    __TS__SparseArrayPush(
        ____array_8,
        unpack(vim.api.nvim_list_runtime_paths())
    )
    local folders = {__TS__SparseArraySpread(____array_8)}
    local roots = {}
    for ____, folder in ipairs(__TS__ArrayMap(
        folders,
        function(____, each) return tidy(each) end
    )) do
        do
            if folder == "" or folder == config or isInside(runtime, folder) or vim.endswith(folder, "/after") then
                goto __continue18
            end
            local inner = realPath(folder .. "/lua") or realPath(folder .. "/plugin") or realPath(folder .. "/colors")
            roots[#roots + 1] = {
                folder,
                vim.fs.basename(folder)
            }
            if inner ~= nil then
                roots[#roots + 1] = {
                    vim.fs.dirname(inner),
                    vim.fs.basename(folder)
                }
            end
        end
        ::__continue18::
    end
    table.sort(
        roots,
        function(one, other) return #one[1] > #other[1] end
    )
    return function(file, line)
        local path = tidy(file or "")
        local ____opt_9 = __TS__ArrayFind(
            roots,
            function(____, ____bindingPattern0)
                local folder
                folder = ____bindingPattern0[1]
                return isInside(folder, path)
            end
        )
        local plugin = ____opt_9 and ____opt_9[2]
        if plugin == "mini.nvim" then
            return {plugin = "mini." .. ((string.match(path, "/mini/(%w+)%.lua$")) or "nvim")}
        end
        if plugin ~= nil and plugin ~= vim.fs.basename(own) then
            return {plugin = plugin}
        end
        return isInside(own, path) and ({
            file = string.sub(path, #own + 2),
            line = math.max(line or 1, 1)
        }) or ({})
    end
end
return ____exports
