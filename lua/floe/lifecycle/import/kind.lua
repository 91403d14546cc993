-- Generated from src/lifecycle/import/kind.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____store = require("floe.base.store")
local parseObject = ____store.parseObject
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local matches = ____text.matches
____exports.TAKEN = "Where you, or a plugin that you have added, map a key which the distribution has too, yours now wins."
____exports.HABITS = "The distribution's options are lines in modules/imported.lua. They are those of its latest release, which may not be the one that you ran."
____exports.OLDER = "This config ran a LazyVim from before its release 14. Where LazyVim's own keys, options or tools have changed since, you get the later ones."
____exports.THEME = "Unless a plugin of yours sets one, the theme is now tokyonight."
--- By plugin. It is empty if there is no lock file, or none that can be read.
____exports.lockOf = function(____bindingPattern0)
    local folder
    folder = ____bindingPattern0.folder
    return (parseObject(folder .. "/lazy-lock.json", LIMITS.lock)) or ({})
end
--- Each file's code, without its comments. A starter's example files return before they do anything.
____exports.codes = function(____bindingPattern0)
    local scripts
    local lua
    lua = ____bindingPattern0.lua
    scripts = ____bindingPattern0.vim
    return __TS__ArrayFilter(
        __TS__ArrayMap(
            entries(__TS__ObjectAssign({}, lua, scripts)),
            function(____, ____bindingPattern0)
                local code
                local file
                file = ____bindingPattern0[1]
                code = ____bindingPattern0[2].code
                return {file, code}
            end
        ),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2]
            return not matches(code, "^%s*if true then%s+return")
        end
    )
end
____exports.anyCode = function(found, ...)
    local patterns = {...}
    return __TS__ArraySome(
        ____exports.codes(found),
        function(____, ____bindingPattern0)
            local code
            code = ____bindingPattern0[2]
            return __TS__ArraySome(
                patterns,
                function(____, pattern) return matches(code, pattern) end
            )
        end
    )
end
--- Visits each line of code, without its comments. `place` is `file:line`.
function ____exports.eachLine(found, visit)
    for ____, ____value in ipairs(____exports.codes(found)) do
        local file = ____value[1]
        local code = ____value[2]
        for line, text in ipairs(vim.split(code, "\n", {plain = true})) do
            visit(
                (file .. ":") .. tostring(line),
                text
            )
        end
    end
end
--- Lists each line that matches a row, with the first such row's advice.
function ____exports.nameLines(found, into, rows)
    ____exports.eachLine(
        found,
        function(place, code)
            local row = __TS__ArrayFind(
                rows,
                function(____, ____bindingPattern0)
                    local pattern
                    pattern = ____bindingPattern0[1]
                    return matches(code, pattern)
                end
            )
            if row then
                local ____into_hands_0 = into.hands
                ____into_hands_0[#____into_hands_0 + 1] = (place .. ": ") .. row[2]
            end
        end
    )
end
return ____exports
