-- Generated from src/state.ts. Do not edit.
local ____exports = {}
____exports.state = {plugins = vim.o.loadplugins, shell = false}
function ____exports.isOffline()
    return Ice.offline == true or vim.env.FLOE_OFFLINE == "1"
end
function ____exports.mirror()
    local template = vim.env.FLOE_MIRROR or Ice.mirror
    local ____temp_0
    if template == "" then
        ____temp_0 = nil
    else
        ____temp_0 = template
    end
    return ____temp_0
end
return ____exports
