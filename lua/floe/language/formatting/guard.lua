-- Generated from src/language/formatting/guard.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ArrayFind = ____lualib.__TS__ArrayFind
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____lasting_notice = require("floe.base.lasting_notice")
local noticeLasting = ____lasting_notice.noticeLasting
local ____patch = require("floe.base.patch")
local patch = ____patch.patch
local ____table = require("floe.base.table")
local isTable = ____table.isTable
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____registry = require("floe.manager.registry")
local use = ____registry.use
local ____launch = require("floe.language.tools.launch")
local clear = ____launch.clear
--- Output that keeps less than this share of the text's words is not that text, formatted.
local LEAST_KEPT = 0.35
--- Why a formatter's output must not replace the text, if it must not.
function ____exports.refuseOutput(before, after)
    local old, fresh = string.lower(table.concat(before, "\n")), string.lower(table.concat(after, "\n"))
    if not matches(fresh, "%S") then
        return matches(old, "%S") and "the formatter printed nothing" or nil
    end
    local unit = matches(old, "[^%s%p]") and "[^%s%p]+" or "%S"
    local left = {}
    for word in string.gmatch(fresh, unit) do
        left[word] = (left[word] or 0) + 1
    end
    local all, kept = 0, 0
    for word in string.gmatch(old, unit) do
        do
            all = all + 1
            if (left[word] or 0) == 0 then
                goto __continue5
            end
            left[word] = left[word] - 1
            kept = kept + 1
        end
        ::__continue5::
    end
    if kept >= all * LEAST_KEPT then
        return nil
    end
    local sample = string.sub(
        vim.trim(__TS__ArrayFind(
            after,
            function(____, line) return matches(line, "%S") end
        ) or ""),
        1,
        60
    )
    return ("the formatter's output drops most of the text (it starts \"" .. vim.fn.strtrans(sample)) .. "\")"
end
local function gated(name, formatter, buffer)
    local context = use("conform.runner").build_context(buffer, formatter)
    local function value(given, at)
        if at == nil then
            at = context
        end
        local ____temp_0
        if type(given) == "function" then
            ____temp_0 = given(formatter, at)
        else
            ____temp_0 = given
        end
        return ____temp_0
    end
    local ____opt_1 = vim.bo[buffer]
    local file = (____opt_1 and ____opt_1.buftype) == "" and vim.api.nvim_buf_get_name(buffer) or ""
    local wanted, cwd = value(formatter.command), value(formatter.cwd)
    local cleared = clear(name, file, wanted, cwd)
    if type(cleared) == "string" then
        return __TS__ObjectAssign(
            {},
            formatter,
            {
                command = wanted,
                condition = function() return false end,
                floe_waits = cleared == "waits"
            }
        )
    end
    local function extended(given)
        return function(_, at)
            local args = value(given, at) or ({})
            if isTable(args) then
                local ____array_3 = __TS__SparseArrayNew(unpack(args))
                __TS__SparseArrayPush(
                    ____array_3,
                    unpack(cleared.args)
                )
                return {__TS__SparseArraySpread(____array_3)}
            end
            if matches(args, "%$[FDRE]") and matches(at.filename, "[`$;&|<>()\"'%c]") then
                error(name .. " has its arguments as one string, and the shell would run part of this file's name", 0)
            end
            return table.concat(
                {
                    args,
                    unpack(cleared.args)
                },
                " "
            )
        end
    end
    local ____formatter_6 = formatter
    local ____cleared_program_7 = cleared.program
    local ____extended_result_8 = extended(formatter.args)
    local ____temp_4
    if formatter.range_args == nil then
        ____temp_4 = nil
    else
        ____temp_4 = extended(formatter.range_args)
    end
    return __TS__ObjectAssign(
        {},
        ____formatter_6,
        {
            command = ____cleared_program_7,
            args = ____extended_result_8,
            range_args = ____temp_4,
            cwd = function()
                local ____temp_5
                if formatter.require_cwd and cwd == nil then
                    ____temp_5 = nil
                else
                    ____temp_5 = cleared.cwd
                end
                return ____temp_5
            end,
            env = function(_, at) return __TS__ObjectAssign(
                {},
                value(formatter.env, at),
                cleared.env
            ) end
        }
    )
end
--- A process that a signal ends has the exit code 0, which is all that conform looks at.
local function watchSignals()
    local undo
    local function restore()
        if undo ~= nil then
            undo()
        end
        undo = nil
    end
    local function watchNext()
        restore()
        undo = patch(
            "Neovim: vim.system",
            vim,
            "system",
            function(system) return function(command, options, done)
                if not done then
                    return system(command, options)
                end
                restore()
                return system(
                    command,
                    options,
                    function(result) return done(result.signal == 0 and result or __TS__ObjectAssign(
                        {},
                        result,
                        {
                            code = -1,
                            stderr = "it was ended by signal " .. tostring(result.signal)
                        }
                    )) end
                )
            end end
        )
        vim.schedule(restore)
    end
    local group = freshGroup("format_guard")
    listen(group, "User", watchNext, {pattern = "ConformFormatPre"})
    listen(group, "User", restore, {pattern = "ConformFormatPost"})
end
--- Takes every formatter of conform through the trust gate, and checks its output.
function ____exports.guardConform()
    patch(
        "conform: get_formatter_config",
        "conform",
        "get_formatter_config",
        function(get) return function(name, buffer)
            local formatter, message = get(name, buffer)
            local target = (buffer == nil or buffer == 0) and vim.api.nvim_get_current_buf() or buffer
            local ____temp_13
            if (formatter and formatter.command) == nil then
                ____temp_13 = formatter
            else
                ____temp_13 = gated(name, formatter, target)
            end
            return ____temp_13, message
        end end
    )
    patch(
        "conform: apply_format",
        "conform.runner",
        "apply_format",
        function(apply) return function(buffer, old, now, ...)
            local refusal = ____exports.refuseOutput(old, now)
            if refusal == nil then
                return apply(buffer, old, now, ...)
            end
            noticeLasting("not formatted: " .. refusal)
            return false
        end end
    )
    watchSignals()
end
return ____exports
