-- Generated from src/apply/theme_cache.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____fs = require("floe.base.fs")
local remove = ____fs.remove
local tryWrite = ____fs.tryWrite
local paths = require("floe.base.paths")
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local fingerprint = ____table.fingerprint
local sortedKeys = ____table.sortedKeys
local FILE = paths.cache .. "/theme-v1"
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
    local head = vim.uv.fs_stat(dir .. "/.git/reftable/tables.list") or vim.uv.fs_stat(dir .. "/.git/HEAD")
    local ____temp_3
    if plugin.source == "floe" then
        ____temp_3 = head
    else
        ____temp_3 = vim.uv.fs_stat(dir)
    end
    local changed = ____temp_3 and ____temp_3.mtime
    if not changed and vim.uv.fs_stat(dir .. "/.git") then
        return nil
    end
    local ____opt_4 = vim.uv.fs_stat(vim.v.progpath)
    local build = ____opt_4 and ____opt_4.mtime
    local settings = {}
    for ____, name in ipairs(vim.fn.getcompletion(
        "g:" .. string.sub(scheme.name, 1, 4),
        "var"
    )) do
        settings[name] = vim.g[string.sub(name, 3)]
    end
    local plain = true
    local stamp = fingerprint(
        {
            scheme,
            planned.fragments,
            dir,
            changed,
            build,
            settings,
            vim.o.background
        },
        function()
            plain = false
            return plain
        end
    )
    return plain and stamp or nil
end
--- Neovim's own groups, treesitter captures and syntax groups, with all that they link to. The rest are plugins'.
local function splitGroups(stock)
    local others = vim.api.nvim_get_hl(0, {})
    local first = {}
    local function take(name)
        local style = others[name or ""]
        if name == nil or not style then
            return
        end
        others[name] = nil
        if not vim.deep_equal(style, stock[name]) then
            first[name] = style
        end
        take(style.link)
    end
    for ____, name in ipairs(sortedKeys(others)) do
        if stock[name] or (string.find(name, "^[@%l]")) ~= nil then
            take(name)
        end
    end
    return first, others
end
--- Runs `apply`, which loads the theme, and keeps what it did.
function ____exports.record(stamp, apply)
    local stock = vim.api.nvim_get_hl(0, {})
    apply()
    local groups, others = splitGroups(stock)
    for name in pairs(stock) do
        if (next(vim.api.nvim_get_hl(0, {name = name}))) == nil then
            groups[name] = {}
        end
    end
    local variables = {colors_name = vim.g.colors_name}
    do
        local index = 0
        while index < 16 do
            variables["terminal_color_" .. tostring(index)] = vim.g["terminal_color_" .. tostring(index)]
            index = index + 1
        end
    end
    local rest = vim.json.encode(others)
    local snapshot = {
        stamp = stamp,
        groups = groups,
        variables = variables,
        background = vim.o.background,
        rest = #rest
    }
    tryWrite(
        FILE,
        (vim.json.encode(snapshot) .. "\n") .. rest
    )
end
local pending
--- Sets the groups that the first frame could do without. It must run before any plugin loads, or the theme changes.
function ____exports.finishReplay()
    local finish = pending
    pending = nil
    if finish ~= nil then
        finish()
    end
end
--- Returns false if the cache is missing, stale or damaged.
function ____exports.replay(stamp)
    local file = io.open(FILE, "rb")
    if not file then
        return false
    end
    local ok, replayed = pcall(function()
        local head = file:read("*l") or ""
        local snapshot = vim.json.decode(head)
        local ____temp_10 = snapshot.stamp ~= stamp
        if not ____temp_10 then
            local ____opt_8 = vim.uv.fs_stat(FILE)
            ____temp_10 = (____opt_8 and ____opt_8.size) ~= #head + 1 + snapshot.rest
        end
        if ____temp_10 then
            return false
        end
        vim.o.background = snapshot.background
        for name, style in pairs(snapshot.groups) do
            vim.api.nvim_set_hl(0, name, style)
        end
        for name, value in pairs(snapshot.variables) do
            vim.g[name] = value
        end
        return true
    end)
    if not ok or not replayed then
        file:close()
        return false
    end
    pending = function()
        local sound, groups = pcall(function() return vim.json.decode(file:read("*a") or "") end)
        file:close()
        if not sound then
            return remove(FILE)
        end
        for name, style in pairs(groups) do
            local set = vim.fn.hlexists(name) == 1 and (next(vim.api.nvim_get_hl(0, {name = name}))) ~= nil
            if not set then
                vim.api.nvim_set_hl(0, name, style)
            end
        end
    end
    return true
end
return ____exports
