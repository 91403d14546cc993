-- Generated from src/foreign/distribution.ts. Do not edit.
local ____lualib = require("floe.lualib_bundle")
local __TS__ObjectAssign = ____lualib.__TS__ObjectAssign
local __TS__ArraySome = ____lualib.__TS__ArraySome
local __TS__ArrayMap = ____lualib.__TS__ArrayMap
local __TS__ArrayFilter = ____lualib.__TS__ArrayFilter
local ____exports = {}
local ____events = require("floe.base.events")
local freshGroup = ____events.freshGroup
local listen = ____events.listen
local ____notice = require("floe.base.notice")
local notice = ____notice.notice
local ____table = require("floe.base.table")
local entries = ____table.entries
local toList = ____table.toList
local withFallback = ____table.withFallback
local ____text = require("floe.base.text")
local matches = ____text.matches
local ____sources = require("floe.config.sources")
local ran = ____sources.ran
local ____spec_files = require("floe.config.spec_files")
local addSpec = ____spec_files.addSpec
local eachUsersSpec = ____spec_files.eachUsersSpec
local ____buffers = require("floe.core.buffers")
local close = ____buffers.close
local ____spec_names = require("floe.model.spec_names")
local pluginName = ____spec_names.pluginName
--- Leaves a distribution's spec as an import that brings only the keys, code and plugins that the user has hung on it.
function ____exports.empty(spec, label, more)
    local ____spec_0 = spec
    local keys = ____spec_0.keys
    local init = ____spec_0.init
    local dependencies = ____spec_0.dependencies
    local specs = ____spec_0.specs
    local own = __TS__ObjectAssign({keys = keys, init = init, dependencies = dependencies, specs = specs}, more)
    local named = __TS__ObjectAssign({}, own, {name = label .. "-spec", virtual = true, lazy = false})
    ran.imported[spec] = (next(own)) == nil and ({}) or ({named})
    local ____spec_2 = spec
    local ____spec_1 = spec
    spec.dir = nil
    ____spec_1.url = nil
    ____spec_2[1] = nil
    spec.import = label
end
--- Puts a spec ahead of all the user's, once.
function ____exports.addBase(spec)
    local key = tostring(pluginName(spec)) .. "#base"
    if Ice.plugins[key] == nil then
        ran.turns[addSpec(spec, key)] = 0.5
    end
end
--- A plugin that is never installed. Specs may still give it `opts`, and depend on it.
____exports.standIn = function(repo, more) return ____exports.addBase(__TS__ObjectAssign({[1] = repo, virtual = true}, more)) end
--- Gives the plugins that the user has specs for what the distribution gave them. Its events are for opening a file.
function ____exports.supplyBases(bases, events)
    local used = {}
    eachUsersSpec(function(spec)
        local name = pluginName(spec) or ""
        if not spec.optional and spec.enabled ~= false then
            if used[name] == nil then
                used[name] = spec
            end
        end
        local function own(event)
            return type(event) == "string" and matches(event, ("^User " .. events) .. "$")
        end
        if __TS__ArraySome(
            toList(spec.event),
            function(____, event) return own(event) end
        ) then
            spec.event = __TS__ArrayMap(
                toList(spec.event),
                function(____, event) return own(event) and "LazyFile" or event end
            )
        end
    end)
    for ____, ____value in ipairs(entries(bases)) do
        local name = ____value[1]
        local base = ____value[2]
        if used[name] then
            ____exports.addBase(__TS__ObjectAssign({[1] = used[name][1] or name}, base))
        end
    end
end
--- A distribution sets its theme before the user's plugins start, so a theme that one of those sets is the later word.
function ____exports.offerTheme(key)
    Ice.colorscheme = key
    local function giveWay()
        if Ice.colorscheme == key and vim.g.colors_name ~= nil then
            Ice.colorscheme = nil
        end
    end
    if vim.v.vim_did_enter == 0 then
        listen(nil, "User", giveWay, {pattern = "LazyDone", once = true})
    end
end
--- A Lua module of a distribution's. What it lacks says so when it is called, and fails no file.
function ____exports.partial(name, offered)
    if offered == nil then
        offered = {}
    end
    local lacking = withFallback(
        offered,
        function(field) return ____exports.partial((name .. ".") .. field) end
    )
    local function call()
        return notice(name .. " is not a part of Floe", "warn")
    end
    return setmetatable(
        lacking,
        __TS__ObjectAssign(
            {},
            getmetatable(lacking),
            {__call = call}
        )
    )
end
local function listedBuffers()
    return __TS__ArrayFilter(
        vim.api.nvim_list_bufs(),
        function(____, buffer)
            local ____opt_3 = vim.bo[buffer]
            return ____opt_3 and ____opt_3.buflisted
        end
    )
end
--- Both distributions keep a tab's buffers in `vim.t.bufs`, which their users read. Here each tab has them all.
function ____exports.listBuffers()
    local function note(leaving)
        local bufs = __TS__ArrayFilter(
            listedBuffers(),
            function(____, buffer) return buffer ~= leaving end
        )
        for ____, tab in ipairs(vim.api.nvim_list_tabpages()) do
            vim.api.nvim_tabpage_set_var(tab, "bufs", bufs)
        end
    end
    note()
    local events = {"BufAdd", "BufEnter", "BufDelete", "TabNew"}
    listen(
        freshGroup("bufs"),
        events,
        function(____bindingPattern0)
            local buf
            local event
            event = ____bindingPattern0.event
            buf = ____bindingPattern0.buf
            return note(event == "BufDelete" and buf or nil)
        end
    )
end
--- Closes the buffers that `isDue` picks, by how far each is from the current one.
function ____exports.closeWhere(isDue)
    local here = vim.api.nvim_get_current_buf()
    for ____, buffer in ipairs(listedBuffers()) do
        if isDue(buffer - here) and not close(buffer) then
            return
        end
    end
end
____exports.stepBuffer = function(count) return vim.cmd(("silent! " .. tostring(math.abs(count))) .. (count < 0 and "bprevious" or "bnext")) end
return ____exports
