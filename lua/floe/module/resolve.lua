-- Generated from src/module/resolve.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____problems = require("floe.config.problems")
local failureOf = ____problems.failureOf
local ____validate = require("floe.config.validate")
local validate = ____validate.validate
local ____table = require("floe.util.table")
local entries = ____table.entries
local isTable = ____table.isTable
local valueOf = ____table.valueOf
local ____resolve_keys = require("floe.module.resolve_keys")
local resolveKeys = ____resolve_keys.resolveKeys
local ____resolve_languages = require("floe.module.resolve_languages")
local resolveLanguages = ____resolve_languages.resolveLanguages
local ____resolve_modules = require("floe.module.resolve_modules")
local resolveModules = ____resolve_modules.resolveModules
local ____resolve_plugins = require("floe.module.resolve_plugins")
local resolvePlugins = ____resolve_plugins.resolvePlugins
local function resolveRows(plan, planned)
    for ____, field in ipairs({"autocmds", "cmds"}) do
        do
            local given = planned.module[field]
            if given == nil then
                goto __continue3
            end
            local problem = failureOf(
                "module " .. planned.name,
                function()
                    local rows = valueOf(given) or ({})
                    if not isTable(rows) then
                        error(
                            (field .. " must be a list, not a ") .. type(rows),
                            0
                        )
                    end
                    planned[field] = rows
                end
            )
            if problem then
                local ____plan_problems_1 = plan.problems
                local ____array_0 = __TS__SparseArrayNew(unpack(planned.path))
                __TS__SparseArrayPush(____array_0, field)
                ____plan_problems_1[#____plan_problems_1 + 1] = __TS__ObjectAssign(
                    {path = {__TS__SparseArraySpread(____array_0)}},
                    problem
                )
            end
        end
        ::__continue3::
    end
end
local function resolveColorschemes(ice, plan)
    for ____, ____value in ipairs(entries(ice.colorschemes)) do
        local key = ____value[1]
        local scheme = ____value[2]
        do
            if scheme == false then
                goto __continue10
            end
            if not isTable(scheme) or type(scheme.name) ~= "string" then
                local ____plan_problems_2 = plan.problems
                ____plan_problems_2[#____plan_problems_2 + 1] = {message = ("Ice.colorschemes." .. key) .. " must be a table with a name", path = {"colorschemes", key}}
            else
                local ____temp_5 = scheme.plugin == nil
                if not ____temp_5 then
                    local ____opt_3 = plan.allPlugins[scheme.plugin]
                    ____temp_5 = ____opt_3 and ____opt_3.enabled
                end
                if ____temp_5 then
                    plan.colorschemes[key] = scheme
                end
            end
        end
        ::__continue10::
    end
    if ice.colorscheme ~= nil and ice.colorschemes[ice.colorscheme] == nil then
        local message = ("Ice.colorscheme is \"" .. ice.colorscheme) .. "\", which is not a key of Ice.colorschemes"
        local ____plan_problems_6 = plan.problems
        ____plan_problems_6[#____plan_problems_6 + 1] = {message = message, path = {"colorscheme"}}
    end
end
--- `plugins` is false under --noplugin, where every plugin is off.
function ____exports.resolve(ice, plugins)
    if plugins == nil then
        plugins = true
    end
    local plan = {
        modules = {},
        allModules = {},
        plugins = {},
        allPlugins = {},
        keys = {},
        groups = {},
        actions = {},
        filetypes = {},
        colorschemes = {},
        servers = {},
        parsers = {},
        formatters = {},
        linters = {},
        debuggers = {},
        problems = {}
    }
    local steps = {
        {
            "Ice",
            function() return validate(ice, plan.problems) end
        },
        {
            "Ice.modules",
            function() return resolveModules(ice, plan) end
        },
        {
            "Ice.plugins",
            function() return resolvePlugins(ice, plan, plugins) end
        },
        {
            "Ice.lsp",
            function() return resolveLanguages(ice, plan) end
        },
        {
            "Ice.colorschemes",
            function() return resolveColorschemes(ice, plan) end
        },
        {
            "Ice.keymap",
            function() return resolveKeys(ice, plan, plugins) end
        }
    }
    for ____, ____value in ipairs(steps) do
        local label = ____value[1]
        local step = ____value[2]
        local problem = failureOf(label, step)
        if problem then
            local ____plan_problems_7 = plan.problems
            ____plan_problems_7[#____plan_problems_7 + 1] = problem
        end
    end
    for ____, planned in ipairs(plan.modules) do
        resolveRows(plan, planned)
    end
    return plan
end
return ____exports
