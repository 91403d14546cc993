-- Generated from src/ui/theme_cache.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local paths = require("floe.core.paths")
local ____state = require("floe.state")
local state = ____state.state
local ____fs = require("floe.util.fs")
local read = ____fs.read
local tryWrite = ____fs.tryWrite
local ____table = require("floe.util.table")
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local FILE = paths.cache .. "/theme-v1"
--- Plain data as text, in a fixed order. Nothing if it holds a function, which could do anything.
local function spell(value, depth)
    if depth == nil then
        depth = 0
    end
    if type(value) == "function" or depth > 8 then
        return nil
    end
    if not isTable(value) then
        return tostring(value)
    end
    local parts = {}
    for key, item in pairs(value) do
        local text = spell(item, depth + 1)
        if text == nil then
            return nil
        end
        parts[#parts + 1] = (key .. "=") .. text
    end
    table.sort(parts)
    return ("{" .. table.concat(parts, ",")) .. "}"
end
--- Everything that the colours depend on; nothing if that cannot be known, or if someone waits for the plugin.
function ____exports.cacheKey(scheme, plugin)
    local ____plugin_0 = plugin
    local planned = ____plugin_0.planned
    local dir = ____plugin_0.dir
    local awaited = __TS__ArraySome(
        state.plan.actions,
        function(____, action) return __TS__ArrayIncludes(action.plugins, plugin.name) end
    )
    local overridden = vim.uv.fs_stat(paths.custom .. "/colors") ~= nil
    if plugin.source == "dir" or plugin.loaded or planned.config or awaited or overridden then
        return nil
    end
    local ____opt_1 = vim.uv.fs_stat(plugin.source == "floe" and dir .. "/.git/HEAD" or dir)
    local changed = ____opt_1 and ____opt_1.mtime
    local ____opt_3 = vim.uv.fs_stat(vim.v.progpath)
    local build = ____opt_3 and ____opt_3.mtime
    local settings = {}
    for ____, name in ipairs(vim.fn.getcompletion(
        "g:" .. string.sub(scheme.name, 1, 4),
        "var"
    )) do
        settings[name] = vim.g[string.sub(name, 3)]
    end
    return spell({
        scheme,
        planned.fragments,
        dir,
        changed,
        build,
        settings,
        vim.o.background
    })
end
function ____exports.store(stamp)
    local variables = {colors_name = vim.g.colors_name}
    do
        local index = 0
        while index < 16 do
            variables["terminal_color_" .. tostring(index)] = vim.g["terminal_color_" .. tostring(index)]
            index = index + 1
        end
    end
    local groups = vim.api.nvim_get_hl(0, {})
    local snapshot = {stamp = stamp, groups = groups, variables = variables, background = vim.o.background}
    tryWrite(
        FILE,
        vim.json.encode(snapshot)
    )
end
--- Returns false if the cache is missing, stale or damaged.
function ____exports.replay(stamp)
    local ok, replayed = pcall(function()
        local snapshot = vim.json.decode((read(FILE)) or "")
        if snapshot.stamp ~= stamp then
            return false
        end
        vim.o.background = snapshot.background
        for name, style in pairs(snapshot.groups) do
            vim.api.nvim_set_hl(0, name, style)
        end
        for ____, name in ipairs(sortedKeys(snapshot.variables)) do
            vim.g[name] = snapshot.variables[name]
        end
        return true
    end)
    return ok and replayed
end
return ____exports
