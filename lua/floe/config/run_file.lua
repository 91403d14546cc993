-- Generated from src/config/run_file.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
local list = ____fs.list
local ____limits = require("floe.base.limits")
local LIMITS = ____limits.LIMITS
local ____problems = require("floe.base.problems")
local report = ____problems.report
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local lineNotUtf8 = ____text.lineNotUtf8
local NOT_UTF8 = ____text.NOT_UTF8
local readText = ____text.readText
local ____chunk = require("floe.config.chunk")
local runChunk = ____chunk.runChunk
local ____declare = require("floe.config.declare")
local adopt = ____declare.adopt
local ____sources = require("floe.config.sources")
local addSource = ____sources.addSource
local mount = ____sources.mount
local ran = ____sources.ran
--- For the floor that serves files which were written for other distributions.
____exports.around = {}
--- Runs one file, and hands what it returns to `use`.
function ____exports.runFile(file, use, bytes)
    local readable, text = pcall(readText, file, bytes, LIMITS.lua.bytes)
    if not readable then
        return report({message = text, file = file, line = 1})
    end
    local garbled = lineNotUtf8(text)
    if garbled ~= nil then
        report({message = NOT_UTF8, file = file, line = garbled})
    end
    local chunk, syntax = loadstring(text, "@" .. file)
    if not chunk then
        local message = tostring(syntax)
        local line, cause = string.match(message, ":(%d+): (.*)$")
        return report({
            message = cause or message,
            file = file,
            line = tonumber(line) or 1
        })
    end
    addSource(file, text)
    local ice = Ice
    local value
    local function run()
        value = runChunk(chunk, file, {}, text).value
        local ____ = value
        return nil
    end
    if ran.code and ____exports.around.file then
        ____exports.around.file(text, run)
    else
        run()
    end
    if not isTable(Ice) then
        _G.Ice = ice
    end
    if value ~= nil and use then
        local name = vim.fs.basename(file) == "init.lua" and vim.fs.dirname(file) or string.sub(file, 1, -5)
        local ok, refusal = pcall(
            use,
            value,
            vim.fs.basename(name)
        )
        if not ok then
            report({message = refusal, file = file, line = 1})
        end
    end
    if ran.code then
        adopt()
    end
end
function ____exports.expectTable(value, what)
    if not isTable(value) then
        error(
            (("this file must return " .. what) .. " or nothing, not a ") .. type(value),
            0
        )
    end
end
local function useModule(value, name)
    ____exports.expectTable(value, "a module table")
    Ice.modules[name] = value
    mount({}, {"modules", name})
end
--- A module is a file, or a folder with an init.lua. Doom Nvim keeps those in sections, such as features/.
function ____exports.runModules(folder, sections)
    if sections == nil then
        sections = true
    end
    for ____, name in ipairs(list(folder)) do
        do
            local path = (folder .. "/") .. name
            if vim.startswith(name, ".") then
                goto __continue17
            end
            if vim.endswith(name, ".lua") then
                ____exports.runFile(path, useModule)
            elseif exists(path .. "/init.lua") then
                ____exports.runFile(path .. "/init.lua", useModule)
            elseif sections and __TS__ArrayIncludes({"core", "features", "langs", "themes"}, name) then
                ____exports.runModules(path, false)
            end
        end
        ::__continue17::
    end
end
return ____exports
