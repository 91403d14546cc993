-- Generated from src/foreign/lazy_setup.ts. Do not edit.
local ____exports = {}
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local ____spec_names = require("floe.model.spec_names")
local eachSpec = ____spec_names.eachSpec
local pluginName = ____spec_names.pluginName
local ____after_plugins = require("floe.foreign.after_plugins")
local nameManager = ____after_plugins.nameManager
function ____exports.setup(first, second)
    nameManager()
    local whole = isTable(first) and first.spec ~= nil
    local options = whole and first or second or ({})
    local ____whole_0
    if whole then
        ____whole_0 = options.spec
    else
        ____whole_0 = first
    end
    local specs = ____whole_0
    eachSpec(
        type(specs) == "string" and ({import = specs}) or specs,
        {},
        function(spec)
            addSpec(
                spec,
                pluginName(spec) or (type(spec.import) == "string" and spec.import or "lazy")
            )
        end
    )
    for ____, field in ipairs({"defaults", "dev"}) do
        local ____Ice_lazy_2 = Ice.lazy
        local ____rawget_result_1 = rawget(Ice.lazy, field)
        if ____rawget_result_1 == nil then
            ____rawget_result_1 = options[field]
        end
        ____Ice_lazy_2[field] = ____rawget_result_1
    end
end
return ____exports
