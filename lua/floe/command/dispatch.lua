-- Generated from src/command/dispatch.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____deferred = require("floe.base.deferred")
local flush = ____deferred.flush
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local progress = ____notice.progress
local ____state = require("floe.base.state")
local state = ____state.state
local ____table = require("floe.base.table")
local sortedKeys = ____table.sortedKeys
local ____job = require("floe.base.job")
local blocking = ____job.blocking
local spawn = ____job.spawn
local ____panel = require("floe.ui.panel")
local openPanel = ____panel.openPanel
local ____parse = require("floe.command.parse")
local findVerb = ____parse.findVerb
local help = ____parse.help
local parse = ____parse.parse
local perform = ____parse.perform
local printLine = ____parse.printLine
local verbNames = ____parse.verbNames
--- With no screen, as in `nvim --headless "+Floe sync" +qa`, a verb is waited for, and its failure is the exit code.
local function runHeadless(name, rest)
    local earlier = state.shell
    state.shell = true
    if vim.v.vim_did_enter == 0 then
        flush()
    end
    local ok, outcome = pcall(function() return perform(parse(name, rest, false)) end)
    state.shell = earlier
    if not ok then
        printLine(tostring(outcome))
    end
    if not ok or outcome == false then
        listen(
            freshGroup("exit_code"),
            "VimLeave",
            function() return vim.v.exiting == 0 and vim.cmd("cquit") end
        )
    end
end
function ____exports.run(words)
    local ____words_0 = words
    local name = ____words_0[1]
    local rest = __TS__ArraySlice(____words_0, 1)
    if name == nil or name == "--help" then
        openPanel(
            "Floe",
            help(false)
        )
        return nil
    end
    if #vim.api.nvim_list_uis() == 0 then
        return blocking(function() return runHeadless(name, rest) end)
    end
    local lines = {}
    local function body(verbName)
        local output = {
            print = function(line)
                local ____temp_1 = #lines + 1
                lines[____temp_1] = line
                return nil
            end,
            progress = function(line) return progress(verbName, line) end
        }
        local ok, outcome = pcall(function() return perform(
            parse(verbName, rest, false),
            output
        ) end)
        local ____opt_2 = findVerb(verbName)
        if ____opt_2 and ____opt_2.background then
            progress(verbName)
        end
        if not ok then
            lines[#lines + 1] = tostring(outcome)
        end
        if #lines == 1 and (not ok or outcome ~= false) then
            notice(lines[1], ok and "info" or "error")
        elseif #lines > 0 then
            openPanel("Floe " .. verbName, lines)
        end
    end
    local ____opt_4 = findVerb(name)
    if ____opt_4 and ____opt_4.background then
        spawn(function() return body(name) end)
    else
        body(name)
    end
end
function ____exports.complete(lead, line)
    local words = vim.split((string.match(line, "Floe!?%s+(.*)$")) or "", "%s+")
    local verb = findVerb(words[1] or "")
    local options = verbNames(false)
    if #words > 1 then
        local ____opt_6 = verb and verb.flags
        local values = ____opt_6 and ____opt_6[string.sub(words[#words - 2 + 1] or "", 3)]
        if values ~= nil and values ~= true then
            options = #values > 0 and values or vim.fn.getcompletion(lead, "file")
        else
            local ____opt_10 = verb and verb.complete
            local ____array_16 = __TS__SparseArrayNew(unpack(____opt_10 and ____opt_10(lead) or ({})))
            __TS__SparseArrayPush(
                ____array_16,
                unpack(__TS__ArrayMap(
                    sortedKeys(verb and verb.flags),
                    function(____, flag) return "--" .. flag end
                ))
            )
            options = {__TS__SparseArraySpread(____array_16)}
        end
    end
    return __TS__ArrayFilter(
        options,
        function(____, option) return vim.startswith(option, lead) end
    )
end
return ____exports
