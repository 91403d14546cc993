-- Generated from src/check/globals.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____lua_syntax = require("floe.base.lua_syntax")
local everyNode = ____lua_syntax.everyNode
local parseLua = ____lua_syntax.parseLua
local textOf = ____lua_syntax.textOf
local ____problems = require("floe.base.problems")
local reported = ____problems.reported
local ____text = require("floe.base.text")
local readText = ____text.readText
local ____words = require("floe.base.words")
local nearest = ____words.nearest
local ____sources = require("floe.config.sources")
local isLost = ____sources.isLost
local ran = ____sources.ran
--- As other languages write them.
local SPELLINGS = {
    yes = "true",
    on = "true",
    no = "false",
    off = "false",
    none = "nil",
    null = "nil"
}
--- These are given a name to find out whether it exists.
local ASKING = {
    "type",
    "tostring",
    "print",
    "assert",
    "pcall",
    "vim.is_callable"
}
--- Whether it is stored or handed on. A name that is only tested, as in `if Snacks then`, may well be missing.
local function isValue(text, node)
    local above = node:parent()
    if above:type() == "field" then
        local ____opt_0 = above:field("value")[1]
        return (____opt_0 and ____opt_0:equal(node)) == true
    end
    if above:type() == "arguments" then
        local ____textOf_5 = textOf
        local ____text_4 = text
        local ____opt_2 = above:parent()
        return not __TS__ArrayIncludes(
            ASKING,
            ____textOf_5(
                ____text_4,
                ____opt_2 and ____opt_2:field("name")[1]
            )
        )
    end
    return above:type() == "expression_list"
end
function ____exports.checkGlobals(found)
    local words = {}
    for ____, ____value in ipairs(ran.unknown) do
        local name = ____value.name
        local file = ____value.file
        local line = ____value.line
        do
            if isLost(file, name) or __TS__ArraySome(
                reported(),
                function(____, row) return row.file == file and row.line == line end
            ) then
                goto __continue6
            end
            local ____opt_6 = words[file]
            local ____temp_10 = ____opt_6 and ____opt_6[1]
            if ____temp_10 == nil then
                local ____opt_8 = __TS__ArrayFind(
                    ran.sources,
                    function(____, each) return each.file == file end
                )
                ____temp_10 = ____opt_8 and ____opt_8.text
            end
            local source = ____temp_10 or readText(file)
            local ____words_11, ____file_12 = words, file
            if ____words_11[____file_12] == nil then
                ____words_11[____file_12] = {
                    source,
                    everyNode(parseLua(source))
                }
            end
            local text, nodes = unpack(words[file], 1, 2)
            local function isThere(node)
                return node:type() == "identifier" and (node:start()) + 1 == line and textOf(text, node) == name
            end
            if not __TS__ArraySome(
                nodes,
                function(____, node) return isThere(node) and isValue(text, node) end
            ) then
                goto __continue6
            end
            local meant = SPELLINGS[string.lower(name)] or nearest(name, {"true", "false", "nil"})
            local advice = meant == nil and ("if it is text, write \"" .. name) .. "\"" or ("did you mean " .. meant) .. "?"
            found[#found + 1] = {message = (name .. " is not defined, so it counts as nil; ") .. advice, file = file, line = line, note = true}
        end
        ::__continue6::
    end
end
return ____exports
