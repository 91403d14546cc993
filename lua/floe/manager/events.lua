-- Generated from src/manager/events.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArrayIncludes = ____lualib.__TS__ArrayIncludes
local __TS__SparseArrayNew = ____lualib.__TS__SparseArrayNew
local __TS__SparseArrayPush = ____lualib.__TS__SparseArrayPush
local __TS__SparseArraySpread = ____lualib.__TS__SparseArraySpread
local __TS__ArraySome = ____lualib.__TS__ArraySome
local ____exports = {}
local replay, autocmds, identity
local ____platform = require("floe.base.platform")
local inBuffer = ____platform.inBuffer
local ____problems = require("floe.base.problems")
local attempt = ____problems.attempt
local ____table = require("floe.base.table")
local toList = ____table.toList
function replay(____bindingPattern0, known)
    local data
    local match
    local buf
    local event
    event = ____bindingPattern0.event
    buf = ____bindingPattern0.buf
    match = ____bindingPattern0.match
    data = ____bindingPattern0.data
    local function fire(group)
        local target = match == vim.api.nvim_buf_get_name(buf) and inBuffer(buf) or ({pattern = match})
        attempt(
            event,
            function() return vim.api.nvim_buf_call(
                buf,
                function() return vim.api.nvim_exec_autocmds(
                    event,
                    __TS__ObjectAssign({group = group, data = data, modeline = false}, target)
                ) end
            ) end
        )
    end
    if event == "FileType" then
        return fire()
    end
    local groups = {}
    local scratch = vim.api.nvim_create_augroup(
        "floe.replay." .. tostring(vim.uv.hrtime()),
        {}
    )
    for ____, autocmd in ipairs(autocmds(event)) do
        do
            if known[identity(autocmd)] ~= nil then
                goto __continue26
            end
            if autocmd.group == nil then
                local action = autocmd.callback == nil and ({command = autocmd.command}) or ({callback = autocmd.callback})
                vim.api.nvim_create_autocmd(
                    event,
                    __TS__ObjectAssign({group = scratch, pattern = autocmd.pattern}, action)
                )
                if autocmd.once and autocmd.id ~= nil then
                    vim.api.nvim_del_autocmd(autocmd.id)
                end
            elseif not __TS__ArrayIncludes(groups, autocmd.group) then
                groups[#groups + 1] = autocmd.group
            end
        end
        ::__continue26::
    end
    local ____array_1 = __TS__SparseArrayNew(unpack(groups))
    __TS__SparseArrayPush(____array_1, scratch)
    for ____, group in ipairs({__TS__SparseArraySpread(____array_1)}) do
        fire(group)
    end
    vim.api.nvim_del_augroup_by_id(scratch)
end
function ____exports.triggersOf(____bindingPattern0)
    local planned
    planned = ____bindingPattern0.planned
    local triggers = {}
    for ____, given in ipairs(planned.spec.event or ({})) do
        if type(given) == "string" then
            local event, pattern = string.match(given, "^(%w+)%s+(.+)$")
            if event == nil then
                event = given
            end
            triggers[#triggers + 1] = {event = event, pattern = pattern}
        elseif vim.islist(given) then
            for ____, event in ipairs(given) do
                triggers[#triggers + 1] = {event = event}
            end
        else
            for ____, event in ipairs(toList(given.event)) do
                triggers[#triggers + 1] = {event = event, pattern = given.pattern}
            end
        end
    end
    if planned.spec.ft ~= nil then
        triggers[#triggers + 1] = {event = "FileType", pattern = planned.spec.ft}
    end
    return triggers
end
autocmds = function(event) return vim.api.nvim_get_autocmds({event = event}) end
identity = function(autocmd) return (((((tostring(autocmd.id) .. " ") .. tostring(autocmd.group)) .. " ") .. autocmd.pattern) .. " ") .. autocmd.command end
--- As in lazy.nvim, a plugin is also shown the events that led up to the one that loaded it.
local BEFORE = {FileType = "BufReadPost", BufReadPost = "BufReadPre"}
--- Runs `load`, then fires the event again for just the autocommands that it added.
function ____exports.withReplay(fired, load)
    local ____fired_0 = fired
    local event = ____fired_0.event
    local buf = ____fired_0.buf
    local known = {}
    for ____, autocmd in ipairs(event == "FileType" and ({}) or autocmds(event)) do
        known[identity(autocmd)] = true
    end
    local earlier = BEFORE[event]
    if earlier == nil then
        load()
    else
        ____exports.withReplay(
            {
                event = earlier,
                buf = buf,
                match = vim.api.nvim_buf_get_name(buf),
                data = nil
            },
            load
        )
    end
    if vim.api.nvim_buf_is_valid(buf) then
        replay(fired, known)
    end
end
--- The `User` events that fire once, and have.
____exports.past = {}
local STARTUP = {"VimEnter", "UIEnter"}
local OPENING = {
    "BufRead",
    "BufReadPre",
    "BufReadPost",
    "BufNewFile",
    "BufEnter",
    "BufWinEnter"
}
local function missedBy(buffer, ____bindingPattern0)
    local pattern
    local event
    event = ____bindingPattern0.event
    pattern = ____bindingPattern0.pattern
    if pattern == nil then
        pattern = "*"
    end
    local name = vim.api.nvim_buf_get_name(buffer)
    local ____temp_4
    if event == "FileType" then
        local ____opt_2 = vim.bo[buffer]
        ____temp_4 = ____opt_2 and ____opt_2.filetype or ""
    else
        ____temp_4 = __TS__ArrayIncludes(OPENING, event) and name or ""
    end
    local subject = ____temp_4
    local function fits(glob)
        return __TS__ArraySome(
            {
                subject,
                vim.fs.basename(subject)
            },
            function(____, text) return vim.fn.match(
                text,
                vim.fn.glob2regpat(glob)
            ) >= 0 end
        )
    end
    return subject ~= "" and __TS__ArraySome(
        toList(pattern),
        function(____, glob) return fits(glob) end
    ) and subject or nil
end
--- Loads the late arrivals that would have loaded by now, had they been there from the start.
function ____exports.replayPastEvents(plugins, load)
    for ____, plugin in ipairs(plugins) do
        if not plugin.planned.lazy then
            load(plugin, "start")
        end
        for ____, trigger in ipairs(____exports.triggersOf(plugin)) do
            local event = trigger.event
            local inserting = event == "InsertEnter" and vim.startswith(
                vim.fn.mode(),
                "i"
            )
            local passed = event == "User" and __TS__ArraySome(
                toList(trigger.pattern),
                function(____, name) return ____exports.past[name] ~= nil end
            )
            if __TS__ArrayIncludes(STARTUP, event) or inserting or passed then
                load(plugin, "event " .. event)
            end
            for ____, buf in ipairs(vim.api.nvim_list_bufs()) do
                local ____temp_5
                if plugin.loaded or not vim.api.nvim_buf_is_loaded(buf) then
                    ____temp_5 = nil
                else
                    ____temp_5 = missedBy(buf, trigger)
                end
                local match = ____temp_5
                if match ~= nil then
                    ____exports.withReplay(
                        {event = event, buf = buf, match = match, data = nil},
                        function() return load(plugin, "event " .. event) end
                    )
                end
            end
        end
    end
end
return ____exports
