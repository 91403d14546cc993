-- Generated from src/command/parse.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local __TS__ArrayFlatMap = ____lualib.__TS__ArrayFlatMap
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySlice = ____lualib.__TS__ArraySlice
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local ____exports = {}
local ____verbs = require("floe.command.generated.verbs")
local verbs = ____verbs.verbs
local ____io_0 = io
local stdout = ____io_0.stdout
function ____exports.findVerb(name)
    local load = require
    return __TS__ArrayIncludes(verbs, name) and load("floe.command.verbs." .. name).default or nil
end
function ____exports.verbNames(shell)
    return __TS__ArrayFilter(
        verbs,
        function(____, name)
            local ____opt_1 = ____exports.findVerb(name)
            return (____opt_1 and ____opt_1.only) ~= (shell and "editor" or "shell")
        end
    )
end
function ____exports.usageOf(name)
    local ____vim_trim_6 = vim.trim
    local ____name_5 = name
    local ____opt_3 = ____exports.findVerb(name)
    return ____vim_trim_6((____name_5 .. " ") .. (____opt_3 and ____opt_3.usage or ""))
end
--- A longer usage gets a line of its own, so that the summaries still fit beside the rest.
local USAGE_WIDTH = 16
function ____exports.help(shell)
    local lines = __TS__ArrayFlatMap(
        ____exports.verbNames(shell),
        function(____, name)
            local ____exports_usageOf_result_9 = ____exports.usageOf(name)
            local ____opt_7 = ____exports.findVerb(name)
            local usage, summary = ____exports_usageOf_result_9, ____opt_7 and ____opt_7.summary
            if summary == nil then
                summary = ""
            end
            local function row(left)
                return string.format(
                    ("  %-" .. tostring(USAGE_WIDTH)) .. "s  %s",
                    left,
                    summary
                )
            end
            return #usage > USAGE_WIDTH and ({
                "  " .. usage,
                row("")
            }) or ({row(usage)})
        end
    )
    local ____array_10 = __TS__SparseArrayNew(
        ("Usage: " .. (shell and "floe" or ":Floe")) .. " <verb> [arguments]",
        unpack(shell and ({"       floe --version"}) or ({}))
    )
    __TS__SparseArrayPush(
        ____array_10,
        "",
        unpack(lines)
    )
    return {__TS__SparseArraySpread(____array_10)}
end
--- Raises with what is wrong in the words.
function ____exports.parse(name, words, shell)
    local verb = ____exports.findVerb(name) or error(
        (("there is no verb \"" .. name) .. "\"; there are ") .. table.concat(
            ____exports.verbNames(shell),
            ", "
        ),
        0
    )
    if verb.only == (shell and "editor" or "shell") then
        error(shell and (name .. " works in the editor, as :Floe ") .. name or (name .. " works in a shell, as bin/floe ") .. name, 0)
    end
    local function refuse(cause)
        return error(
            (cause .. ". Usage: ") .. ____exports.usageOf(name),
            0
        )
    end
    local parsed = {
        verb = verb,
        shell = shell,
        args = {},
        flags = {},
        rest = {}
    }
    do
        local index = 0
        while index < #words do
            do
                local word = words[index + 1]
                if word == "--" and verb.rest then
                    parsed.rest = __TS__ArraySlice(words, index + 1)
                    break
                end
                local flag, equals, attached = string.match(word, "^%-%-([^=]*)(=?)(.*)$")
                if flag == nil then
                    local ____parsed_args_11 = parsed.args
                    ____parsed_args_11[#____parsed_args_11 + 1] = word
                    goto __continue13
                end
                local ____opt_12 = verb.flags
                local ____temp_14 = ____opt_12 and ____opt_12[flag]
                if ____temp_14 == nil then
                    ____temp_14 = refuse((name .. " has no option ") .. word)
                end
                local allowed = ____temp_14
                if allowed == true then
                    parsed.flags[flag] = equals == "" or refuse(("--" .. flag) .. " takes no value")
                    goto __continue13
                end
                local ____temp_16
                if equals == "" then
                    local ____words_15 = words
                    index = index + 1
                    ____temp_16 = ____words_15[index + 1]
                else
                    ____temp_16 = attached
                end
                local value = ____temp_16 or refuse(("--" .. flag) .. " needs a value")
                if #allowed > 0 and not __TS__ArrayIncludes(allowed, value) then
                    refuse(((("--" .. flag) .. " cannot be \"") .. value) .. "\"")
                end
                parsed.flags[flag] = value
            end
            ::__continue13::
            index = index + 1
        end
    end
    local fewest, most = unpack(verb.args or ({0, 0}), 1, 2)
    if #parsed.args < fewest then
        refuse(name .. " needs an argument")
    end
    if #parsed.args > most then
        refuse(((name .. " does not take \"") .. tostring(parsed.args[most + 1])) .. "\"")
    end
    return parsed
end
function ____exports.printLine(line)
    stdout:write(line .. "\n")
    stdout:flush()
end
--- Runs a verb. Unless it is told otherwise, that writes to the standard streams.
function ____exports.perform(parsed, output)
    return parsed.verb.run(__TS__ObjectAssign(
        {},
        parsed,
        {
            print = ____exports.printLine,
            progress = function(line)
                local ____ = {io.stderr:write(line .. "\n")}
                return nil
            end
        },
        output
    ))
end
return ____exports
