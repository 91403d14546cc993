-- Generated from modules/features/jump/hop.ts. Do not edit.
local ____exports = {}
local ____api = require("floe.api")
local always = ____api.always
local patch = ____api.patch
local texts = ____api.texts
--- hop takes every letter that is not English for a capital, and so matches its case.
function ____exports.mendSmartCase()
    local name = "regex_by_case_searching"
    patch(
        "hop: regex_by_case_searching",
        "hop.jump_regex",
        name,
        function(search) return function(typed, ...)
            local rest = {...}
            if not vim.o.smartcase or texts.isAscii(typed) or texts.lower(typed) ~= typed then
                return search(typed, ...)
            end
            vim.o.smartcase = false
            return always(
                function()
                    vim.o.smartcase = true
                    return true
                end,
                function() return search(
                    typed,
                    unpack(rest)
                ) end
            )
        end end
    )
end
return ____exports
