-- Generated from modules/features/key_hints/trees.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySplice = ____lualib.__TS__ArraySplice
local ____exports = {}
local ____api = require("floe.api")
local relyOn = ____api.relyOn
local use = ____api.use
local KEPT = 8
local recent = {}
function ____exports.forget(buffer)
    relyOn(
        "which-key: bufs",
        function()
            local ____use_result_0 = use("which-key.buf")
            local bufs = ____use_result_0.bufs
            local ____opt_1 = bufs[buffer]
            if ____opt_1 ~= nil then
                ____opt_1:clear()
            end
            bufs[buffer] = nil
        end
    )
end
function ____exports.entered(buffer)
    recent = {
        buffer,
        unpack(__TS__ArrayFilter(
            recent,
            function(____, each) return each ~= buffer end
        ))
    }
    for ____, old in ipairs(__TS__ArraySplice(recent, KEPT)) do
        ____exports.forget(old)
    end
end
return ____exports
