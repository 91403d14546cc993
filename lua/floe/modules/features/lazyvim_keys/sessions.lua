-- Generated from modules/features/lazyvim_keys/sessions.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local bind = ____api.bind
local plan = ____api.plan
local tables = ____api.tables
local function act(action)
    local ____opt_0 = plan().allModules.sessions
    local exports = ____opt_0 and ____opt_0.module.exports
    if exports ~= nil then
        exports[action]()
    end
end
local function isWanted()
    local ____Ice_modules_4 = Ice.modules
    local sessions = ____Ice_modules_4.sessions
    return tables.isTable(sessions) and sessions.enabled ~= false and Ice.roles.sessions ~= false
end
function ____exports.binds()
    local function key(lhs, action, name)
        return bind(
            "<leader>q" .. lhs,
            function() return act(action) end,
            name
        )
    end
    if not isWanted() then
        return {}
    end
    return {
        key("s", "restore", "Restore this project's session"),
        key("S", "pick", "Pick a session"),
        key("l", "restoreLast", "Restore the last session"),
        key("d", "stop", "Do not save this session")
    }
end
return ____exports
