-- Generated from src/resolve/index.ts. Do not edit.
local ____exports = {}
local ____problems = require("floe.base.problems")
local suggest = ____problems.suggest
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____shipped = require("floe.model.shipped")
local declaredBy = ____shipped.declaredBy
local ____keys = require("floe.resolve.keys")
local declaredKeys = ____keys.declaredKeys
local resolveKeys = ____keys.resolveKeys
local ____languages = require("floe.resolve.languages")
local resolveLanguages = ____languages.resolveLanguages
local ____modules = require("floe.resolve.modules")
local resolveModules = ____modules.resolveModules
local ____plugins = require("floe.resolve.plugins")
local resolvePlugins = ____plugins.resolvePlugins
local ____rows = require("floe.resolve.rows")
local resolveRows = ____rows.resolveRows
local ____validate = require("floe.resolve.validate")
local guarded = ____validate.guarded
local validate = ____validate.validate
local function resolveColorschemes(ice, plan)
    for ____, ____value in ipairs(entries(ice.colorschemes)) do
        local key = ____value[1]
        local scheme = ____value[2]
        do
            if scheme == false then
                goto __continue3
            end
            if not isTable(scheme) or type(scheme.name) ~= "string" then
                local ____plan_problems_0 = plan.problems
                ____plan_problems_0[#____plan_problems_0 + 1] = {message = ("Ice.colorschemes." .. key) .. " must be a table with a name", path = {"colorschemes", key}}
            else
                local ____temp_3 = scheme.plugin == nil
                if not ____temp_3 then
                    local ____opt_1 = plan.allPlugins[scheme.plugin]
                    ____temp_3 = ____opt_1 and ____opt_1.enabled
                end
                if ____temp_3 then
                    plan.colorschemes[key] = scheme
                elseif not plan.allPlugins[scheme.plugin] and not (declaredBy[scheme] ~= nil) then
                    local advice = suggest(
                        scheme.plugin,
                        sortedKeys(plan.allPlugins)
                    )
                    local message = (((("the theme " .. key) .. " names the plugin ") .. tostring(scheme.plugin)) .. ", which no one declares") .. advice
                    local ____plan_problems_4 = plan.problems
                    ____plan_problems_4[#____plan_problems_4 + 1] = {message = message, path = {"colorschemes", key, "plugin"}}
                elseif key == ice.colorscheme then
                    local ____temp_5 = plan.allModules[declaredBy[scheme] or ""] or ({})
                    local name = ____temp_5.name
                    local enabled = ____temp_5.enabled
                    local module = ____temp_5.module
                    local message = ((("the theme " .. key) .. " comes with a module that is off; set Ice.modules.") .. tostring(name)) .. ".enabled = true"
                    if not enabled and (module and module.optional) and module.enabled == nil then
                        local ____plan_problems_8 = plan.problems
                        ____plan_problems_8[#____plan_problems_8 + 1] = {message = message, path = {"colorscheme"}, note = true}
                    end
                end
            end
        end
        ::__continue3::
    end
    if ice.colorscheme ~= nil and ice.colorschemes[ice.colorscheme] == nil then
        local near = suggest(
            ice.colorscheme,
            sortedKeys(ice.colorschemes)
        )
        local advice = near == "" and ("; add it there as { name = \"" .. ice.colorscheme) .. "\" }" or near
        local message = (("Ice.colorscheme is \"" .. ice.colorscheme) .. "\", which is not a key of Ice.colorschemes") .. advice
        local ____plan_problems_9 = plan.problems
        ____plan_problems_9[#____plan_problems_9 + 1] = {message = message, path = {"colorscheme"}}
    end
end
--- `plugins` is false under --noplugin, where every plugin is off. `hurried`: a first frame is waiting.
function ____exports.resolve(ice, plugins, hurried)
    if plugins == nil then
        plugins = true
    end
    if hurried == nil then
        hurried = false
    end
    local plan
    plan = {
        modules = {},
        allModules = {},
        roles = {},
        plugins = {},
        allPlugins = {},
        keys = {},
        declaredKeys = function() return declaredKeys(ice, plan) end,
        groups = {},
        actions = {},
        filetypes = {},
        colorschemes = {},
        servers = {},
        parsers = {},
        packages = {},
        formatters = {},
        linters = {},
        debuggers = {},
        tools = {},
        problems = {}
    }
    local own
    local steps = {
        {
            "Ice",
            function() return validate(ice, plan.problems) end
        },
        {
            "Ice.modules",
            function()
                local ____resolveModules_11 = resolveModules
                local ____ice_10 = ice
                own = ran.code and require("floe.resolve.own_plugins").ownPlugins(ice) or nil
                return ____resolveModules_11(____ice_10, plan, own)
            end
        },
        {
            "Ice.plugins",
            function() return resolvePlugins(ice, plan, plugins) end
        },
        {
            "Ice.lsp",
            function() return resolveLanguages(ice, plan, own) end
        },
        {
            "Ice.colorschemes",
            function() return resolveColorschemes(ice, plan) end
        },
        {
            "Ice.keymap",
            function() return resolveKeys(ice, plan, plugins, hurried) end
        }
    }
    for ____, ____value in ipairs(steps) do
        local label = ____value[1]
        local step = ____value[2]
        guarded(plan, label, nil, step)
    end
    for ____, planned in ipairs(plan.modules) do
        resolveRows(plan, planned)
    end
    return plan
end
return ____exports
