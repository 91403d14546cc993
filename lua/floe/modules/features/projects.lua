-- Generated from modules/features/projects/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____api = require("floe.api")
local autocmd = ____api.autocmd
local bind = ____api.bind
local defineModule = ____api.defineModule
local tables = ____api.tables
local function binds()
    local rows = {bind(
        "<leader>fp",
        function() return require("floe.modules.features.projects.projects").pick() end,
        "Projects",
        {within = "main", yields = true}
    )}
    local ____Ice_modules_0 = Ice.modules
    local sessions = ____Ice_modules_0.sessions
    if not tables.isTable(sessions) or sessions.enabled ~= nil or Ice.roles.sessions ~= nil then
        return rows
    end
    local keys = {
        bind(
            "s",
            function()
                local ____opt_1 = require("floe.modules.features.projects.projects").sessions()
                return ____opt_1 and ____opt_1.save()
            end,
            "Save this project's session"
        ),
        bind(
            "r",
            function()
                local ____opt_3 = require("floe.modules.features.projects.projects").sessions()
                return ____opt_3 and ____opt_3.restore()
            end,
            "Restore this project's session"
        ),
        bind(
            "p",
            function()
                local ____opt_5 = require("floe.modules.features.projects.projects").sessions()
                return ____opt_5 and ____opt_5.pick()
            end,
            "Pick a session"
        ),
        bind(
            "d",
            function()
                local ____opt_7 = require("floe.modules.features.projects.projects").sessions()
                return ____opt_7 and ____opt_7.forget()
            end,
            "Delete this project's session"
        )
    }
    local ____array_9 = __TS__SparseArrayNew(unpack(rows))
    __TS__SparseArrayPush(
        ____array_9,
        bind("<leader>s", keys, "+session", {yields = true})
    )
    return {__TS__SparseArraySpread(____array_9)}
end
____exports.default = defineModule({
    description = "A picker of your projects, and each one's session: saved when you quit, and restored by key",
    exports = {pick = function() return require("floe.modules.features.projects.projects").pick() end},
    binds = binds,
    autocmds = {autocmd(
        "VimLeavePre",
        function() return require("floe.modules.features.projects.projects").keep() end
    )}
})
return ____exports
