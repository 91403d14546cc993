-- Generated from src/check/explain.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local entries = ____table.entries
local isTable = ____table.isTable
local sortedKeys = ____table.sortedKeys
local ____text = require("floe.base.text")
local capture = ____text.capture
local matches = ____text.matches
local ____words = require("floe.base.words")
local meant = ____words.meant
local nearest = ____words.nearest
local spell = ____words.spell
local ____spec_names = require("floe.model.spec_names")
local bareName = ____spec_names.bareName
local ____defaults = require("floe.check.defaults")
local valueAt = ____defaults.valueAt
local ____hints = require("floe.check.hints")
local renamed = ____hints.renamed
local ____locate = require("floe.check.locate")
local mentions = ____locate.mentions
local placeOf = ____locate.placeOf
local ____names = require("floe.check.names")
local intended = ____names.intended
local ____trace = require("floe.check.trace")
local ANY = ____trace.ANY
local function missingAdvice(path)
    local above, key = __TS__ArraySlice(path, 0, -1), tostring(path[#path])
    local ____temp_0
    if #above == 1 then
        ____temp_0 = intended(
            state.plan,
            tostring(above[1]),
            key,
            false
        )
    else
        ____temp_0 = nil
    end
    local known = ____temp_0
    local ____temp_1
    if #above == 0 then
        ____temp_1 = renamed("Ice", key)
    else
        ____temp_1 = nil
    end
    local usual = ____temp_1
    local near = known or usual or nearest(
        key,
        sortedKeys(valueAt(Ice, above))
    )
    local otherwise = #above == 0 and "; docs/reference.md lists the fields" or "; assign it a table first"
    return (spell(path) .. " does not exist") .. (near == nil and otherwise or meant(near))
end
--- For a line that reached through a part of `Ice` that is not there.
local function explainIndex(____bindingPattern0)
    local message
    local line
    local file
    file = ____bindingPattern0.file
    line = ____bindingPattern0.line
    message = ____bindingPattern0.message
    local field = capture(message, "attempt to index field '(.-)'")
    for ____, mention in ipairs(mentions()) do
        do
            if mention.file ~= file or mention.line ~= line then
                goto __continue4
            end
            for length = 1, #mention.path - 1 do
                do
                    local path = __TS__ArraySlice(mention.path, 0, length)
                    local key, value = path[length], valueAt(Ice, path)
                    if isTable(value) then
                        goto __continue6
                    end
                    if key == ANY or field ~= nil and field ~= "?" and field ~= key then
                        break
                    end
                    if value == nil then
                        return missingAdvice(path)
                    end
                    return ((spell(path) .. " is a ") .. type(value)) .. ", and has no fields; assign to it as a whole"
                end
                ::__continue6::
            end
        end
        ::__continue4::
    end
    return nil
end
--- For a `require` that no plugin, loaded or not, could serve.
local function explainAbsent(name)
    local start, top = ("module '" .. name) .. "' not found", capture(name, "^[^./]+")
    if top == "lazyvim" or top == "doom" then
        return start .. ": that distribution is not running, so write what this line asks of it"
    end
    if top == "lazy" and Ice.manager ~= "lazy" then
        return start .. ": it is lazy.nvim's, and needs Ice.manager = \"lazy\""
    end
    return start .. ": no plugin that is on and installed has it"
end
local function explainRequire(name)
    local top = bareName(capture(name, "^[^./]+") or name)
    local ____opt_2 = __TS__ArrayFind(
        entries(state.plan.allPlugins),
        function(____, ____bindingPattern0)
            local main
            local key
            key = ____bindingPattern0[1]
            main = ____bindingPattern0[2].main
            return bareName(key) == top or main ~= nil and bareName(main) == top
        end
    )
    local plugin = ____opt_2 and ____opt_2[2]
    local start = ("module '" .. name) .. "' not found"
    if top == "lazyvim" or top == "doom" then
        return explainAbsent(name)
    end
    if top == "custom" then
        return ((start .. ": there is no lua/") .. (string.gsub(name, "%.", "/"))) .. ".lua"
    end
    if not plugin then
        return start .. ": if a plugin provides it, that is not loaded yet; require it in the plugin's config"
    end
    local place = spell({"plugins", plugin.keys[1] or plugin.name, "config"})
    return ((((start .. ": the plugin ") .. plugin.name) .. " is not loaded yet when this file runs; require it in ") .. place) .. " = function(_, opts) ... end"
end
local function advise(problem)
    local ____problem_4 = problem
    local message = ____problem_4.message
    if problem.file == nil then
        local group = capture(message, "^Ice%.highlights%.(.-): ")
        local ____problem_path_6 = problem.path
        if ____problem_path_6 == nil then
            local ____temp_5
            if group == nil then
                ____temp_5 = nil
            else
                ____temp_5 = {"highlights", group}
            end
            ____problem_path_6 = ____temp_5
        end
        local path = ____problem_path_6
        local place = path and placeOf(path)
        if place then
            local ____temp_7 = {place.file, place.line}
            problem.file = ____temp_7[1]
            problem.line = ____temp_7[2]
        end
        return
    end
    local required = capture(message, "^module '(.-)' not found")
    local label, absent = string.match(message, "^(plugin [^\n]*)module '([^']*)' not found:\n")
    if required ~= nil then
        problem.message = explainRequire(required)
    elseif label ~= nil and absent ~= nil then
        problem.message = label .. explainAbsent(absent)
    elseif matches(message, "attempt to %a+ global 'LazyVim'") then
        problem.message = message .. "; LazyVim is not running, so write what this line asks of it"
    elseif matches(message, "attempt to %a+ global 'Snacks'") then
        problem.message = message .. "; it needs a spec for folke/snacks.nvim with lazy = false"
    elseif matches(message, "^attempt to index") then
        problem.message = explainIndex(problem) or message
    end
end
function ____exports.explain(problem)
    pcall(advise, problem)
    local ____temp_8
    if problem.file == nil then
        ____temp_8 = nil
    else
        ____temp_8 = (string.gsub(problem.file, "%.lua$", ".ts"))
    end
    local typed = ____temp_8
    if typed ~= nil and typed ~= problem.file and exists(typed) then
        require("floe.check.compiled_lines").traceBack(problem, typed)
    end
end
return ____exports
