-- Generated from modules/features/picker/common/offer.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local isInstalled = ____api.isInstalled
--- A provider's exports. `plugin` is its `Ice.plugins` key. Nothing of it is loaded until a list is asked for.
function ____exports.offer(plugin, backend)
    local function shown()
        return require("floe.modules.features.picker.common.serve").canShow(backend()) and backend() or nil
    end
    return {
        isInstalled = function() return plugin == nil or isInstalled(plugin) end,
        open = function(list, options) return require("floe.modules.features.picker.common.serve").open(
            backend(),
            list,
            options
        ) end,
        showPlaces = function(title, places)
            local ____opt_0 = shown()
            return (____opt_0 and ____opt_0.showPlaces(title, places)) == true
        end,
        showTabs = function(names, first, rowsOf)
            local ____opt_4 = shown()
            local ____opt_2 = ____opt_4 and ____opt_4.showTabs
            return (____opt_2 and ____opt_2(names, first, rowsOf)) == true
        end,
        select = function(items, question, done)
            local ____temp_10 = #items > 0
            if ____temp_10 then
                local ____opt_8 = shown()
                local ____opt_6 = ____opt_8 and ____opt_8.select
                ____temp_10 = (____opt_6 and ____opt_6(items, question, done)) == true
            end
            return ____temp_10
        end
    }
end
return ____exports
