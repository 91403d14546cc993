-- Generated from src/foreign/pack/manage.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____job = require("floe.base.job")
local blocking = ____job.blocking
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____git = require("floe.install.git")
local git = ____git.git
local headOf = ____git.headOf
local ____local_work = require("floe.install.local_work")
local discard = ____local_work.discard
local ____index = require("floe.foreign.pack")
local added = ____index.added
local tell = ____index.tell
local ____specs = require("floe.foreign.pack.specs")
local folderOf = ____specs.folderOf
local function named(name)
    local ____opt_0 = __TS__ArrayFind(
        entries(added),
        function(____, ____bindingPattern0)
            local spec
            local folder
            folder = ____bindingPattern0[1]
            spec = ____bindingPattern0[2].spec
            return name == folder or name == spec.name
        end
    )
    local found = ____opt_0 and ____opt_0[2]
    local path = found and found.path or folderOf(vim.fs.basename(name))
    if not exists(path .. "/.git") then
        error(("Plugin `" .. name) .. "` is not installed", 0)
    end
    local ____found_7 = found
    if ____found_7 == nil then
        local ____name_6 = name
        local ____opt_4 = state.plan.allPlugins[name]
        ____found_7 = {spec = {name = ____name_6, src = ____opt_4 and ____opt_4.url or ""}, path = path, fresh = false}
    end
    return ____found_7
end
local function isActive(____bindingPattern0)
    local path
    path = ____bindingPattern0.path
    local name = vim.fs.basename(path)
    local ____temp_10 = added[name] ~= nil
    if not ____temp_10 then
        local ____opt_8 = state.plan.allPlugins[name]
        ____temp_10 = (____opt_8 and ____opt_8.enabled) == true
    end
    return ____temp_10
end
function ____exports.get(names, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local info
    info = ____bindingPattern0.info
    if info == nil then
        info = true
    end
    local all = __TS__ArrayMap(
        entries(added),
        function(____, ____bindingPattern0)
            local plugin
            plugin = ____bindingPattern0[2]
            return plugin
        end
    )
    local ____opt_13 = names
    return __TS__ArrayMap(
        ____opt_13 and __TS__ArrayMap(
            names,
            function(____, name) return named(name) end
        ) or __TS__ArrayFilter(
            all,
            function(____, ____bindingPattern0)
                local path
                path = ____bindingPattern0.path
                return exists(path)
            end
        ),
        function(____, plugin)
            local ____plugin_11 = plugin
            local spec = ____plugin_11.spec
            local path = ____plugin_11.path
            local row = {
                spec = vim.deepcopy(spec),
                path = path,
                active = not names or isActive(plugin)
            }
            local function refs(folder, depth)
                return __TS__ArrayFilter(
                    vim.split(
                        git(
                            path,
                            "for-each-ref",
                            ("--format=%(refname:lstrip=" .. tostring(depth)) .. ")",
                            folder
                        ).stdout,
                        "%s+",
                        {trimempty = true}
                    ),
                    function(____, name) return name ~= "HEAD" end
                )
            end
            blocking(function()
                row.rev = headOf(path)
                if info then
                    local ____temp_12 = {
                        refs("refs/remotes/origin", 3),
                        refs("refs/tags", 2)
                    }
                    row.branches = ____temp_12[1]
                    row.tags = ____temp_12[2]
                end
            end)
            return row
        end
    )
end
--- Floe's update tries the new commits first, and can be rolled back. It takes one plugin or all.
function ____exports.update(names, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local target
    target = ____bindingPattern0.target
    if target == nil then
        target = "version"
    end
    local ____opt_15 = names
    local folders = ____opt_15 and __TS__ArrayMap(
        names,
        function(____, name) return vim.fs.basename(named(name).path) end
    ) or ({})
    if target == "lockfile" then
        vim.cmd("Floe plugins restore")
        return nil
    end
    if #folders > 1 then
        return notice("plugins move one at a time or all at once: :Floe update --latest [plugin]")
    end
    if #folders > 0 or not names then
        vim.cmd(vim.trim("Floe update --latest " .. (folders[1] or "")))
    end
end
function ____exports.del(names, ____bindingPattern0)
    if ____bindingPattern0 == nil then
        ____bindingPattern0 = {}
    end
    local force
    force = ____bindingPattern0.force
    if force == nil then
        force = false
    end
    local plugins = __TS__ArrayMap(
        names,
        function(____, name) return named(name) end
    )
    local ____force_17
    if force then
        ____force_17 = nil
    else
        ____force_17 = __TS__ArrayFind(
            plugins,
            function(____, plugin) return isActive(plugin) end
        )
    end
    local used = ____force_17
    if used then
        error(used.spec.name .. " is in use; take it out of your files, restart, and try again", 0)
    end
    for ____, plugin in ipairs(plugins) do
        tell(
            "PackChangedPre",
            "delete",
            plugin,
            isActive(plugin)
        )
        blocking(function() return discard(plugin.path) end)
        added[vim.fs.basename(plugin.path)] = nil
        tell("PackChanged", "delete", plugin, false)
    end
end
return ____exports
