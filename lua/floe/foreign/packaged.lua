-- Generated from src/foreign/packaged.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local addOnce = ____table.addOnce
local entries = ____table.entries
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local eachUsersSpec = ____spec_files.eachUsersSpec
local pluginFolder = ____spec_files.pluginFolder
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local pluginName = ____spec_names.pluginName
--- Before the first of the user's own specs.
local TURN = -0.25
local function add(name, file)
    local specs = {}
    eachSpec(
        dofile(file),
        {},
        function(spec)
            local ____temp_0 = #specs + 1
            specs[____temp_0] = pluginName(spec) == name and __TS__ObjectAssign({}, spec, {optional = true}) or spec
            return ____temp_0
        end
    )
    ran.turns[addSpec({[1] = name, optional = true, specs = specs}, name .. "#packaged")] = TURN
end
function ____exports.addPackaged()
    local folders = {}
    eachUsersSpec(function(spec)
        local name, folder = pluginName(spec) or "", pluginFolder(spec)
        if folder ~= nil and not spec.optional and not spec.virtual then
            folders[name] = folder
        end
    end)
    for ____, ____value in ipairs(entries(folders)) do
        local name = ____value[1]
        local folder = ____value[2]
        do
            if Ice.plugins[name .. "#packaged"] ~= nil then
                goto __continue7
            end
            if exists(folder .. "/lazy.lua") then
                attempt(
                    "lazy.lua of " .. name,
                    function() return add(name, folder .. "/lazy.lua") end
                )
            elseif not exists(folder) then
                addOnce(ran.packaged, name)
            end
        end
        ::__continue7::
    end
end
return ____exports
