-- Generated from src/apply/keys/operators.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local ____state = require("floe.base.state")
local state = ____state.state
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____key_names = require("floe.model.key_names")
local prefixes = ____key_names.prefixes
local function defaults()
    return __TS__ArrayFilter(
        state.plan.keys,
        function(____, ____bindingPattern0)
            local original
            local lhs
            local id
            local user
            local mode
            mode = ____bindingPattern0.mode
            user = ____bindingPattern0.user
            id = ____bindingPattern0.id
            lhs = ____bindingPattern0.lhs
            original = ____bindingPattern0.original
            return mode == "n" and not user and lhs == original and matches(id, "^[cdy].")
        end
    )
end
--- The defaults that are, or start with, an operator and one of these motions.
function ____exports.hiding(motions)
    return __TS__ArrayFilter(
        defaults(),
        function(____, ____bindingPattern0)
            local id
            id = ____bindingPattern0.id
            local rest = string.sub(id, 2)
            return __TS__ArraySome(
                {
                    rest,
                    unpack(prefixes(rest))
                },
                function(____, start) return __TS__ArrayIncludes(motions, start) end
            )
        end
    )
end
--- A longer motion, such as `sf`, can live beside `ds`. The key that does nothing keeps it apart from its operator.
function ____exports.letThrough(motions, withdrawn)
    for ____, ____value in ipairs(__TS__ArrayFilter(
        defaults(),
        function(____, key) return not (withdrawn[key] ~= nil) end
    )) do
        local id = ____value.id
        local operator, rest = string.sub(id, 1, 1), string.sub(id, 2)
        for ____, motion in ipairs(__TS__ArrayFilter(
            motions,
            function(____, each) return __TS__ArrayIncludes(
                prefixes(each),
                rest
            ) end
        )) do
            do
                if vim.fn.maparg(operator .. motion, "n") ~= "" then
                    goto __continue9
                end
                local options = {remap = true, desc = (operator .. ", with your motion ") .. motion}
                vim.keymap.set("n", operator .. motion, (operator .. "<Ignore>") .. motion, options)
            end
            ::__continue9::
        end
    end
end
return ____exports
