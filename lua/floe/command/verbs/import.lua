-- Generated from src/command/verbs/import.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local exists = ____fs.exists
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
local printJson = ____verb.printJson
--- In bytes. Spelling dictionaries are the largest files that a config has.
local LARGEST = 64 * 1024 * 1024
--- How long each editor of a comparison gets, in seconds.
local WAIT = 60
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
local function bringAlong(found, arrangement, say)
    local copied = copyAll(found.folder, arrangement)
    local ____arrangement_2 = arrangement
    local modules = ____arrangement_2.modules
    local hands = ____arrangement_2.hands
    say(((((("Copied " .. count(copied, "file")) .. " of a config for ") .. found.kind) .. " into ") .. paths.short(paths.custom)) .. ".")
    if #modules > 0 then
        say(((ENTRY .. " turns on ") .. table.concat(modules, ", ")) .. ".")
    end
    for ____, remark in ipairs(arrangement.remarks) do
        say(remark)
    end
    if #hands > 0 then
        say("These need a hand:")
    end
    for ____, hand in ipairs(hands) do
        say((found.folder .. "/") .. hand)
    end
end
--- A config that import does not know can still be compared with what the user has written by hand.
local function compareWith(call, folder, found)
    local ____tonumber_4 = tonumber
    local ____call_flags_wait_3 = call.flags.wait
    if ____call_flags_wait_3 == nil then
        ____call_flags_wait_3 = WAIT
    end
    local seconds = ____tonumber_4(____call_flags_wait_3) or 0
    if not (seconds > 0 and seconds <= 3600) then
        error(
            ("--wait takes seconds, up to 3600, not \"" .. tostring(call.flags.wait)) .. "\"",
            0
        )
    end
    local json = call.flags.json ~= nil
    local say = json and call.progress or call.print;
    (call.shell and say or call.progress)(("This runs the old config in " .. folder) .. ", and Floe, with no downloads and scratch state.")
    local arrangement = found and arrange(found)
    if not found or not arrangement then
        say("Nothing is copied: import does not know this kind of config.")
    elseif exists((paths.custom .. "/") .. ENTRY) then
        say(("Nothing is copied: " .. paths.short(paths.custom)) .. " has an import already.")
    else
        bringAlong(found, arrangement, say)
    end
    local old = found or ({folder = folder, kind = "", lua = {}})
    local ____require_result_compare_10 = require("floe.lifecycle.import.compare").compare
    local ____array_9 = __TS__SparseArrayNew(unpack(arrangement and arrangement.hands or ({})))
    __TS__SparseArrayPush(
        ____array_9,
        unpack(arrangement and arrangement.remarks or ({}))
    )
    local ____require_result_compare_10_result_11 = ____require_result_compare_10(
        old,
        {__TS__SparseArraySpread(____array_9)},
        seconds
    )
    local differences = ____require_result_compare_10_result_11.differences
    local doubts = ____require_result_compare_10_result_11.doubts
    for ____, doubt in ipairs(doubts) do
        say(doubt)
    end
    if json then
        printJson(call, differences)
    else
        for ____, line in ipairs(require("floe.lifecycle.import.compare").describe(differences)) do
            call.print(line)
        end
    end
end
____exports.default = defineVerb({
    usage = "<config folder> [--compare [--json] [--wait <seconds>]]",
    summary = "Copy another config into lua/custom; --compare starts both, and lists what differs",
    flags = {compare = true, json = true, wait = {}},
    args = {1, 1},
    standalone = true,
    background = true,
    run = function(call)
        if call.flags.compare == nil and (next(call.flags)) ~= nil then
            error("--json and --wait go with --compare", 0)
        end
        local given = call.args[1]
        local folder = realPath(vim.fs.normalize(given, {expand_env = false}))
        if folder == nil or not isDirectory(folder) then
            error(given .. " is not a folder", 0)
        end
        local own = realPath(paths.root)
        if folder == own or isInside(own .. "/lua/custom", folder) then
            error(given .. " is this Floe's own folder; name the old config's", 0)
        end
        local found = surveyConfig(folder)
        local starts = exists(folder .. "/init.lua") or exists(folder .. "/init.vim")
        if call.flags.compare ~= nil and starts then
            return compareWith(call, folder, found)
        end
        if not found then
            error(given .. " holds no config: it has no init.lua or init.vim", 0)
        end
        if call.flags.compare ~= nil then
            error(given .. " has no init.lua or init.vim to start", 0)
        end
        bringAlong(
            found,
            arrange(found),
            call.print
        )
        call.print(("Next: " .. (call.shell and "floe sync, and floe check" or "restart, and :Floe check")) .. ".")
    end
})
return ____exports
