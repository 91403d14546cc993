-- Generated from src/foreign/lazyvim/settings.ts. Do not edit.
local ____exports = {}
local byIce = setmetatable({}, {__mode = "k"})
--- A reload starts again, with a new `Ice.plugins`.
function ____exports.asked()
    if not (byIce[Ice.plugins] ~= nil) then
        byIce[Ice.plugins] = {whole = false, extras = {}, plugins = {}, options = {}}
    end
    return byIce[Ice.plugins]
end
return ____exports
