-- Generated from src/lifecycle/import/compare/mentions.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
function ____exports.linesOf(sources)
    return __TS__ArrayFlatMap(
        __TS__ArrayFilter(
            entries(sources),
            function(____, ____bindingPattern0)
                local code
                code = ____bindingPattern0[2].code
                return not matches(code, "^%s*if true then%s+return")
            end
        ),
        function(____, ____bindingPattern0)
            local code
            local file
            file = ____bindingPattern0[1]
            code = ____bindingPattern0[2].code
            return __TS__ArrayMap(
                vim.split(code, "\n"),
                function(____, text, index) return {file = file, line = index + 1, text = text} end
            )
        end
    )
end
--- The first line that has a Lua pattern.
function ____exports.mention(lines, pattern)
    local found = __TS__ArrayFind(
        lines,
        function(____, ____bindingPattern0)
            local text
            text = ____bindingPattern0.text
            return matches(text, pattern)
        end
    )
    return found and ({file = found.file, line = found.line})
end
____exports.word = function(name) return ("%f[%w_]" .. vim.pesc(name)) .. "%f[^%w_]" end
return ____exports
