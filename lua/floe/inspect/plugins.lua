-- Generated from src/inspect/plugins.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____columns = require("floe.base.columns")
local columns = ____columns.columns
local ____state = require("floe.base.state")
local state = ____state.state
local ____git = require("floe.install.git")
local headOf = ____git.headOf
local ____pins = require("floe.install.pins")
local isAt = ____pins.isAt
local targetOf = ____pins.targetOf
local ____registry = require("floe.manager.registry")
local find = ____registry.find
local ____start = require("floe.manager.start")
local failures = ____start.failures
function ____exports.pluginRows()
    local rows = __TS__ArrayMap(
        state.plan.plugins,
        function(____, planned)
            local plugin = find(planned.name)
            local target = targetOf(planned)
            local commit = plugin and headOf(plugin.dir)
            local ____planned_name_22 = planned.name
            local ____temp_23 = plugin and plugin.source or "absent"
            local ____temp_24 = plugin and plugin.dir
            local ____commit_25 = commit
            local ____target_commit_26 = target.commit
            local ____temp_27 = (plugin and plugin.source) == "floe" and not isAt(commit, target)
            local ____opt_6 = plugin and plugin.loaded
            local ____temp_28 = (____opt_6 and ____opt_6.ok) == true
            local ____opt_10 = plugin and plugin.loaded
            local ____temp_29 = ____opt_10 and ____opt_10.reason
            local ____opt_14 = plugin and plugin.loaded
            local ____temp_30 = ____opt_14 and ____opt_14.ms
            local ____opt_18 = plugin and plugin.loaded
            return {
                name = ____planned_name_22,
                source = ____temp_23,
                dir = ____temp_24,
                commit = ____commit_25,
                pin = ____target_commit_26,
                drift = ____temp_27,
                loaded = ____temp_28,
                loaded_by = ____temp_29,
                load_ms = ____temp_30,
                failure = (____opt_18 and ____opt_18.ok) == false and "its config failed" or failures[planned.name]
            }
        end
    )
    table.sort(
        rows,
        function(a, b) return a.name < b.name end
    )
    return rows
end
function ____exports.pluginLines()
    local function short(commit)
        return string.sub(commit or "-", 1, 7)
    end
    local rows = __TS__ArrayMap(
        ____exports.pluginRows(),
        function(____, row)
            local ____array_32 = __TS__SparseArrayNew(
                row.name,
                row.source,
                row.drift and ((short(row.commit) .. " (pin ") .. short(row.pin)) .. ")" or short(row.commit),
                row.load_ms == nil and "-" or string.format("%.1f ms", row.load_ms)
            )
            local ____temp_31
            if row.source == "absent" then
                ____temp_31 = nil
            else
                ____temp_31 = row.failure
            end
            __TS__SparseArrayPush(____array_32, ____temp_31 or row.loaded_by or "-")
            return {__TS__SparseArraySpread(____array_32)}
        end
    )
    return columns({
        {
            "PLUGIN",
            "SOURCE",
            "COMMIT",
            "TIME",
            "LOADED BY"
        },
        unpack(rows)
    })
end
return ____exports
