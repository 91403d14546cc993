-- Generated from src/command/verbs/import.ts. Do not edit.
local ____exports = {}
local ____fs = require("floe.base.fs")
local isDirectory = ____fs.isDirectory
local isInside = ____fs.isInside
local read = ____fs.read
local realPath = ____fs.realPath
local write = ____fs.write
local paths = require("floe.base.paths")
local ____table = require("floe.base.table")
local entries = ____table.entries
local ____text = require("floe.base.text")
local count = ____text.count
local ____template = require("floe.config.template")
local TEMPLATE = ____template.TEMPLATE
local ____arrange = require("floe.lifecycle.import.arrange")
local arrange = ____arrange.arrange
local ENTRY = ____arrange.ENTRY
local ____survey = require("floe.lifecycle.import.survey")
local surveyConfig = ____survey.surveyConfig
local ____verb = require("floe.command.verb")
local defineVerb = ____verb.defineVerb
--- In bytes. Spelling dictionaries are the largest files that a config has.
local LARGEST = 64 * 1024 * 1024
--- Copies what is not there yet, and returns how many files that was.
local function copyAll(folder, ____bindingPattern0)
    local hands
    local files
    files = ____bindingPattern0.files
    hands = ____bindingPattern0.hands
    local copied = 0
    for ____, ____value in ipairs(entries(files)) do
        local path = ____value[1]
        local from = ____value[2].from
        local text = ____value[2].text
        local target = (paths.custom .. "/") .. path
        local bytes, refusal = text, ""
        if bytes == nil then
            local ____temp_0 = {read((folder .. "/") .. from, LARGEST)}
            bytes = ____temp_0[1]
            local ____temp_0__2_1 = ____temp_0[2]
            if ____temp_0__2_1 == nil then
                refusal = ""
            else
                refusal = ____temp_0__2_1
            end
        end
        local there = vim.uv.fs_lstat(target) and ((read(target, LARGEST)) or "\0") or nil
        if bytes == nil then
            hands[#hands + 1] = ((from .. ":1: it is not copied (") .. refusal) .. ")"
        elseif there == nil or there == TEMPLATE and path == "init.lua" then
            write(target, bytes)
            copied = copied + 1
        elseif there ~= bytes then
            hands[#hands + 1] = ((from .. ":1: it is not copied, since ") .. paths.short(target)) .. " is there; merge the two"
        end
    end
    return copied
end
____exports.default = defineVerb({
    usage = "<config folder>",
    summary = "Copy the files of a LazyVim, kickstart or IceNvim config into lua/custom",
    args = {1, 1},
    standalone = true,
    run = function(call)
        local given = call.args[1]
        local folder = realPath(vim.fs.normalize(given, {expand_env = false}))
        if folder == nil or not isDirectory(folder) then
            error(given .. " is not a folder", 0)
        end
        local own = realPath(paths.root)
        if folder == own or isInside(own .. "/lua/custom", folder) then
            error(given .. " is this Floe's own folder; name the old config's", 0)
        end
        local found = surveyConfig(folder) or error(given .. " holds no config for LazyVim, kickstart, IceNvim or lazy.nvim", 0)
        local arrangement = arrange(found)
        local copied = copyAll(folder, arrangement)
        local modules = arrangement.modules
        local hands = arrangement.hands
        call.print(((((("Copied " .. count(copied, "file")) .. " of a config for ") .. found.kind) .. " into ") .. paths.short(paths.custom)) .. ".")
        if #modules > 0 then
            call.print(((ENTRY .. " turns on ") .. table.concat(modules, ", ")) .. ".")
        end
        if #hands > 0 then
            call.print("These need a hand:")
        end
        for ____, hand in ipairs(hands) do
            call.print((folder .. "/") .. hand)
        end
        call.print(("Next: " .. (call.shell and "floe sync, and floe check" or "restart, and :Floe check")) .. ".")
    end
})
return ____exports
