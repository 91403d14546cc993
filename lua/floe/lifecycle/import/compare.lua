-- Generated from src/lifecycle/import/compare/index.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____fs = require("floe.base.fs")
local makeDirectory = ____fs.makeDirectory
local read = ____fs.read
local realPath = ____fs.realPath
local remove = ____fs.remove
local ____job = require("floe.base.job")
local each = ____job.each
local paths = require("floe.base.paths")
local ____text = require("floe.base.text")
local count = ____text.count
local matches = ____text.matches
local ____keys = require("floe.lifecycle.import.compare.keys")
local keyDifferences = ____keys.keyDifferences
local ____mentions = require("floe.lifecycle.import.compare.mentions")
local linesOf = ____mentions.linesOf
local ____report = require("floe.lifecycle.import.compare.report")
local ordered = ____report.ordered
local ____scratch = require("floe.lifecycle.import.compare.scratch")
local newHome = ____scratch.newHome
local oldHome = ____scratch.oldHome
local ____settings = require("floe.lifecycle.import.compare.settings")
local formatterDifferences = ____settings.formatterDifferences
local optionDifferences = ____settings.optionDifferences
local serverDifferences = ____settings.serverDifferences
local themeDifferences = ____settings.themeDifferences
local ____start = require("floe.lifecycle.import.compare.start")
local snapshotOf = ____start.snapshotOf
local withoutNetwork = ____start.withoutNetwork
do
    local ____report = require("floe.lifecycle.import.compare.report")
    ____exports.describe = ____report.describe
end
local function listed(names)
    return (((count(#names, "plugin") .. " (") .. table.concat(
        __TS__ArraySlice(names, 0, 8),
        ", "
    )) .. (#names > 8 and ", ..." or "")) .. ")"
end
--- Raises unless the old config started well enough to stand for itself.
local function judge(folder, scratch, old, doubts)
    local function tidy(text)
        return (string.gsub(
            text,
            ("%S*/%.config/" .. vim.pesc(vim.fs.basename(scratch.config))) .. "/",
            function() return folder .. "/" end
        ))
    end
    local ____temp_1
    if type(old) == "string" then
        ____temp_1 = old
    else
        local ____old_stopped_0
        if old.stopped then
            ____old_stopped_0 = old.failure
        else
            ____old_stopped_0 = nil
        end
        ____temp_1 = ____old_stopped_0
    end
    local fatal = ____temp_1
    local cloned = matches((read(scratch.home .. ".bin/asked")) or "", "git[^\n]* clone ")
    local bare = type(old) ~= "string" and #old.missing * 2 > vim.tbl_count(old.plugins)
    local where = paths.short(scratch.data)
    if bare or cloned and fatal ~= nil then
        error(("the old config cannot start: its plugins are not installed in " .. where) .. ". Start it once, to install them", 0)
    end
    if type(old) == "string" or fatal ~= nil then
        error(
            "the old config cannot start: " .. tidy(fatal or ""),
            0
        )
    end
    if #old.missing > 0 then
        doubts[#doubts + 1] = ((("The old config ran without " .. listed(old.missing)) .. ", not installed in ") .. where) .. "."
    end
    if old.failure ~= nil then
        doubts[#doubts + 1] = "The old config started with an error: " .. tidy(old.failure)
    end
    return old
end
--- `hands` are what import says needs one.
function ____exports.compare(found, hands, seconds)
    local temporary = vim.fn.tempname()
    makeDirectory(temporary, "0700")
    local base = realPath(temporary)
    do
        local ____try, ____hasReturned, ____returnValue = pcall(function()
            local homes, prefix = {
                oldHome(base .. "/old", found.folder),
                newHome(base .. "/new")
            }, withoutNetwork()
            local answers = {}
            each(
                homes,
                2,
                function(home)
                    answers[home] = snapshotOf(home, seconds, prefix)
                    return nil
                end
            )
            local before, now = unpack(
                __TS__ArrayMap(
                    homes,
                    function(____, home) return answers[home] or "" end
                ),
                1,
                2
            )
            if now == nil then
                now = ""
            end
            local doubts = {}
            local old = judge(found.folder, homes[1], before or "", doubts)
            if type(now) == "string" then
                error("Floe cannot start with the imported config: " .. now, 0)
            end
            if #now.missing > 0 then
                doubts[#doubts + 1] = ("Floe ran without " .. listed(now.missing)) .. ", whose keys count as lost. Run floe sync, and compare again."
            end
            local lines = linesOf(__TS__ObjectAssign({}, found.lua, found.vim))
            local ____array_2 = __TS__SparseArrayNew(unpack(optionDifferences(old, now, lines, base)))
            __TS__SparseArrayPush(
                ____array_2,
                unpack(keyDifferences(old, now, lines))
            )
            __TS__SparseArrayPush(
                ____array_2,
                unpack(themeDifferences(old, now, lines))
            )
            __TS__SparseArrayPush(
                ____array_2,
                unpack(serverDifferences(old, now, lines))
            )
            __TS__SparseArrayPush(
                ____array_2,
                unpack(formatterDifferences(old, now, lines))
            )
            local rows = {__TS__SparseArraySpread(____array_2)}
            return true, {
                differences = ordered(rows, hands, found.kind),
                doubts = doubts
            }
        end)
        do
            pcall(remove, base)
        end
        if not ____try then
            error(____hasReturned, 0)
        end
        if ____try and ____hasReturned then
            return ____returnValue
        end
    end
end
return ____exports
